import { distinctBy } from '../cosmos/distinctBy'
import { queryAllBalances } from '../chain/bank'
import type { Client } from '../chain/client'
import { nullIfAbsent } from '../chain/errors'
import { queryStakingDenom } from '../chain/staking'
import { queryToken } from '../chain/tokens'
import { isAddress } from '../cosmos/address'
import { type Token, type TokenRef, tokenKey } from '../cosmos/token'
import { lookUpDao } from '../daos/lookUpDao'
import {
  DAO_ADAPTERS,
  findAdapter,
  queryVotingLinks,
  requireAdapter,
  VOTING_ADAPTERS,
} from '../daos/registry'
import type { Dao, VotingLinks } from '../daos/types'
import { tokensNamed } from './sheets/findToken'

/** What a table or another app's actions may rely on: who sends them, and which tokens a name can mean. */
export type ImportScope = {
  chainId: string
  bech32Prefix: string
  /** The account that would send the messages. Empty if there is none. */
  sender: string
  tokens: Token[]
  /** Where the sender is a DAO: its contract's version, and the contracts behind its voting power. */
  dao?: { version: string; links: VotingLinks }
  stakingDenom?: string
}

/** `denoms` are named by the input, and may be tokens that the sender does not hold. */
export type WantedFacts = { denoms?: string[]; staking?: boolean }

/** A cap on the denoms that are looked up: no real input names more, and each costs a query. */
const MOST_OTHER_DENOMS = 50

export async function queryImportScope(
  { rpc, chain }: Client,
  sender: string,
  { denoms = [], staking }: WantedFacts = {},
): Promise<ImportScope> {
  const { chainId, bech32Prefix } = chain
  const refOf = (denom: string): TokenRef => ({ type: isAddress(denom) ? 'cw20' : 'native', denom })
  const describe = (refs: TokenRef[]) =>
    Promise.all(distinctBy(refs, tokenKey).map((ref) => queryToken(rpc, chain, ref)))

  async function ofDao(dao: Dao) {
    const { votingModule, version } = dao
    const [cw20s, power, links] = await Promise.all([
      requireAdapter(DAO_ADAPTERS, dao).queryCw20s(rpc, dao),
      findAdapter(VOTING_ADAPTERS, votingModule)?.queryPowerToken?.(rpc, votingModule),
      queryVotingLinks(rpc, votingModule),
    ])
    return { refs: [...(power ? [power] : []), ...cw20s.map(refOf)], dao: { version, links } }
  }

  const [coins, own, stakingDenom] = await Promise.all([
    sender ? queryAllBalances(rpc, sender) : [],
    sender ? lookUpDao(rpc, sender).then(({ dao }) => dao && ofDao(dao)) : undefined,
    staking ? nullIfAbsent(queryStakingDenom(rpc)) : null,
  ])
  const known = await describe([
    ...coins.map(({ denom }): TokenRef => ({ type: 'native', denom })),
    ...(own?.refs ?? []),
    ...chain.assets.map(({ denom }) => refOf(denom)),
  ])
  const others = [...new Set([...denoms, stakingDenom ?? ''])].filter(
    (name) => name && tokensNamed(name, known).length === 0,
  )
  const tokens = [...known, ...(await describe(others.slice(0, MOST_OTHER_DENOMS).map(refOf)))]
  return { chainId, bech32Prefix, sender, tokens, dao: own?.dao, stakingDenom: stakingDenom ?? undefined }
}
