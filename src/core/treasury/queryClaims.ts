import { queryLatestBlock } from '../chain/blocks'
import type { Rpc } from '../chain/rpc/createRpc'
import { isBaseUnits } from '../cosmos/amount'
import { type CosmosMsg, executeMsg } from '../cosmos/cosmosMsg'
import { isExpired } from '../cosmos/expiration'
import { jsonAt, listAt, wholeNumberDigits } from '../cosmos/json'
import type { TokenRef } from '../cosmos/token'
import { queryItems } from '../daos/coreLists'
import { findAdapter, VOTING_ADAPTERS } from '../daos/registry'
import { ask, gather, PAGE, queryDistributors } from '../daos/related'
import type { Dao } from '../daos/types'
import { queryVests, readDenom } from './queryVests'

/**
 * Something that an account can collect with `msg`, now or as it accrues. `amount` is what it would get now.
 */
export type Claimable = {
  id: string
  kind: 'vest' | 'reward' | 'unstaked'
  contract: string
  /** Absent for NFTs, of which `amount` is the number. */
  token?: TokenRef
  amount: string
  msg: CosmosMsg
  vest?: { title: string; left: string }
}

/** An account's vests, rewards and unstaked tokens in a DAO. */
export async function queryClaims(rpc: Rpc, dao: Dao, account: string): Promise<Claimable[]> {
  return (
    await Promise.all([vests(rpc, dao, account), rewards(rpc, dao, account), unstaked(rpc, dao, account)])
  ).flat()
}

async function vests(rpc: Rpc, dao: Dao, account: string): Promise<Claimable[]> {
  return (await queryVests(rpc, dao.address, account)).flatMap(({ address, state }): Claimable[] => {
    if (!state || state.left === '0') return []
    const { token, claimable: amount, title, left } = state
    return [
      {
        id: address,
        kind: 'vest',
        contract: address,
        token,
        amount,
        msg: executeMsg(address, { distribute: {} }),
        vest: { title, left },
      },
    ]
  })
}

async function rewards(rpc: Rpc, dao: Dao, address: string): Promise<Claimable[]> {
  const distributors = await queryDistributors(rpc, dao.address, await queryItems(rpc, dao.address))
  return gather(distributors, async (contract) => {
    const answer = await ask(rpc, contract, { pending_rewards: { address, limit: PAGE } })
    return listAt(answer, 'pending_rewards').flatMap((pending): Claimable[] => {
      const [id, token, amount] = [
        jsonAt(pending, 'id'),
        readDenom(jsonAt(pending, 'denom')),
        jsonAt(pending, 'pending_rewards'),
      ]
      if (!wholeNumberDigits(id) || !token || !isBaseUnits(amount) || amount === '0') return []
      return [
        {
          id: `${contract}/${wholeNumberDigits(id)}`,
          kind: 'reward',
          contract,
          token,
          amount,
          msg: executeMsg(contract, { claim: { id } }),
        },
      ]
    })
  })
}

async function unstaked(rpc: Rpc, { votingModule }: Dao, account: string): Promise<Claimable[]> {
  const staking = findAdapter(VOTING_ADAPTERS, votingModule)?.staking
  if (!staking) return []
  const block = await queryLatestBlock(rpc)
  const claim = (contract: string, amounts: bigint[], msg: CosmosMsg, token?: TokenRef): Claimable[] =>
    amounts.length === 0
      ? []
      : [
          {
            id: contract,
            kind: 'unstaked',
            contract,
            token,
            amount: String(amounts.reduce((sum, one) => sum + one)),
            msg,
          },
        ]
  if (staking.kind === 'token') {
    const position = await staking.queryPosition(rpc, votingModule, account)
    const due = position.claims.filter(({ releaseAt }) => isExpired(releaseAt, block))
    return claim(
      position.contract.address,
      due.map(({ amount }) => BigInt(amount)),
      staking.claimMsg(position),
      position.token,
    )
  }
  const position = await staking.queryPosition(rpc, votingModule, account)
  const due = position.claims.filter(({ releaseAt }) => isExpired(releaseAt, block))
  return claim(
    position.contract.address,
    due.map(({ amount }) => BigInt(amount.length)),
    staking.claimMsg(position),
  )
}
