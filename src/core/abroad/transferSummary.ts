import { addressPrefix } from '../cosmos/address'
import { groupBy } from '../cosmos/groupBy'
import { escrowAccount } from '../names/moduleAccounts'
import type { BalanceChange } from '../review/effects/Effects'
import { net } from '../review/effects/readEffects'
import type { Abroad, RemoteTransfer } from './Abroad'

/**
 * The changes of balances as they would be without the transfers. A token that goes back is
 * burned, and not escrowed.
 */
export function withoutTransfers(balances: BalanceChange[], transfers: RemoteTransfer[]): BalanceChange[] {
  const undone = transfers.flatMap(({ sender, channel, token: { type, denom }, amount }) => {
    const [token, escrow] = [{ type, denom }, escrowAccount(channel, addressPrefix(sender))]
    const isEscrowed = balances.some((one) => one.address === escrow && one.token.denom === denom)
    return [
      { address: sender, token, amount: BigInt(amount) },
      ...(isEscrowed ? [{ address: escrow, token, amount: -BigInt(amount) }] : []),
    ]
  })
  return net([...balances.map(({ delta, ...change }) => ({ ...change, amount: BigInt(delta) })), ...undone])
}

/** One sentence for each token and chain, with what stays ours apart from what does not. */
export function transferSentences(transfers: RemoteTransfer[]): Abroad['sentences'] {
  const isOurs = ({ arrival }: RemoteTransfer) => arrival?.recipient?.kind === 'ours'
  const groups = groupBy(transfers, (one) => [one.chainName, one.token.denom, isOurs(one) && one.receiver])
  return groups.map((group) => {
    const [first] = group
    const { token, chainName: chain, receiver: party } = first
    const amount = { amount: String(group.reduce((sum, one) => sum + BigInt(one.amount), 0n)), token }
    const parties = new Set(group.map(({ receiver }) => receiver)).size
    const code = isOurs(first) ? 'moves' : parties === 1 ? 'sends' : 'sendsMany'
    return { section: 'abroad.summary', code, params: { amount, chain, party, parties } }
  })
}
