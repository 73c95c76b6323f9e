import { type TokenRef, tokenKey } from '../cosmos/token'
import type { LedgerEntry } from './LedgerEntry'

/** What an account has paid into one contract, and had from it. Amounts are in base units. */
type ContractFlows = {
  contract: string
  flows: { token: TokenRef; putIn: string; cameBack: string }[]
  /** The NFTs that were sent in and have not come back. */
  nfts: { collection: string; tokenId: string }[]
  proposals: string[]
}

/**
 * The contracts that an account paid with a call, and those of `contracts` that it paid in any way. What a
 * call gave back counts for the contract that was called, also where another one paid it out.
 */
export function flowsByContract(entries: LedgerEntry[], contracts: Iterable<string> = []): ContractFlows[] {
  const listed = new Set(contracts)
  const paid = new Set(
    entries.flatMap((entry) => {
      const contract = counterpartOf(entry)
      return contract && !isIncoming(entry) && (entry.call || listed.has(contract)) ? contract : []
    }),
  )
  const own = new Map([...paid].map((contract): [string, LedgerEntry[]] => [contract, []]))
  for (const entry of entries) own.get(counterpartOf(entry) ?? '')?.push(entry)
  return [...own].map(([contract, its]) => ({ contract, ...sum(its) }))
}

export const isIncoming = (entry: LedgerEntry) =>
  'token' in entry ? !entry.amount.startsWith('-') : entry.isIn

export const counterpartOf = ({ call, party }: LedgerEntry) => call?.contract ?? party

/** What came in and what went out, of each token. */
export function sumByToken(entries: LedgerEntry[]): { token: TokenRef; received: bigint; paid: bigint }[] {
  const sums = new Map<string, { token: TokenRef; received: bigint; paid: bigint }>()
  for (const entry of entries) {
    if (!('token' in entry)) continue
    const sum = sums.get(tokenKey(entry.token)) ?? { token: entry.token, received: 0n, paid: 0n }
    if (isIncoming(entry)) sum.received += BigInt(entry.amount)
    else sum.paid -= BigInt(entry.amount)
    sums.set(tokenKey(entry.token), sum)
  }
  return [...sums.values()]
}

function sum(entries: LedgerEntry[]): Omit<ContractFlows, 'contract'> {
  const inside = new Map<string, ContractFlows['nfts'][number]>()
  for (const entry of entries) {
    if ('token' in entry) continue
    const { collection, tokenId } = entry
    if (entry.isIn) inside.delete(`${collection}/${tokenId}`)
    else inside.set(`${collection}/${tokenId}`, { collection, tokenId })
  }
  return {
    flows: sumByToken(entries).map(({ token, paid, received }) => ({
      token,
      putIn: String(paid),
      cameBack: String(received),
    })),
    nfts: [...inside.values()],
    proposals: [...new Set(entries.flatMap(({ proposal }) => proposal ?? []))],
  }
}
