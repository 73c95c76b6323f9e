import type { Rpc } from '../chain/rpc/createRpc'
import { queryToken } from '../chain/tokens'
import { queryContractInfo } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import type { Step } from '../read/Step'
import { statedTransfers } from '../read/transfers'
import type { Sources } from './queryTokens'
import type { Facts } from './Review'

/** Bounds the queries that one proposal can cause. */
const MAX_ASKED = 200

/** Which recipients are token contracts or pools, and which look like a contract where there is none. */
export async function queryRecipients(
  { chain, fetchFact }: Sources,
  { steps, dao, tokenContracts }: Facts,
): Promise<Pick<Facts, 'tokenContracts' | 'missingContracts' | 'pools'>> {
  const isLong = (address: string) => address.length - chain.bech32Prefix.length > 50
  const recipients = statedTransfers(steps).flatMap(({ kind, to }) => (to && kind !== 'call' ? [to] : []))
  // On some chains a contract's address is no longer than an account's.
  const mayBeContracts = [...new Set(recipients)].filter(
    (to) => (isLong(to) || to.length === dao?.address.length) && isAddress(to, chain.bech32Prefix),
  )
  if (mayBeContracts.length > MAX_ASKED) {
    await fetchFact({ code: 'manyRecipients', unanswered: false }, () =>
      Promise.reject(new Error(`Only the first ${MAX_ASKED} were looked up`)),
    )
  }

  const found = {
    tokenContracts: [...tokenContracts],
    missingContracts: [] as string[],
    pools: [] as NonNullable<Facts['pools']>,
  }
  const lookUps = mayBeContracts.slice(0, MAX_ASKED).map((address) =>
    fetchFact({ code: 'recipient', subject: address }, async (rpc) => {
      const [{ symbol }, exists, pooled] = await Promise.all([
        queryToken(rpc, chain, { type: 'cw20', denom: address }),
        !isLong(address) || queryContractInfo(rpc, address),
        isLong(address) ? pooledAt(rpc, address, steps) : [],
      ])
      if (symbol !== null) found.tokenContracts.push(address)
      found.pools.push(...pooled.map((denom) => ({ address, denom })))
      if (!exists) found.missingContracts.push(address)
    }),
  )
  await Promise.all(lookUps)
  return found
}

async function pooledAt(rpc: Rpc, address: string, steps: Step[]): Promise<string[]> {
  const coins = statedTransfers(steps).filter(
    ({ kind, to, token }) => kind === 'payment' && to === address && token.type === 'native',
  )
  if (coins.length === 0 || steps.some(({ call }) => call?.contract === address)) return []
  const { queryPooledDenoms } = await import('./accounting/queryPooledDenoms')
  return queryPooledDenoms(rpc, address, [...new Set(coins.map(({ token }) => token.denom))])
}
