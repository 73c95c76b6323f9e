import { toBech32, toUtf8 } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'
import { addressPrefix } from '../cosmos/address'
import { groupBy } from './groupBy'
import type { BalanceChange } from '../review/effects/Effects'
import { net } from '../review/effects/readEffects'
import type { Abroad, RemoteTransfer } from './Abroad'

/** Where the transfer module keeps what has left through a channel. */
function escrowOf(prefix: string, channel: string): string {
  return toBech32(prefix, sha256(toUtf8(`ics20-1\0transfer/${channel}`)).slice(0, 20))
}

/**
 * The changes of balances as they would be without the transfers. A token that goes back is
 * burned, and not escrowed.
 */
export function withoutTransfers(balances: BalanceChange[], transfers: RemoteTransfer[]): BalanceChange[] {
  const undone = transfers.flatMap(({ sender, channel, token: { type, denom }, amount }) => {
    const [token, escrow] = [{ type, denom }, escrowOf(addressPrefix(sender), channel)]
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
