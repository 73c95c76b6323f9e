import type { Json } from '../../cosmos/json'
import { textAt } from '../../cosmos/readJson'
import { nameOf } from '../run/describeCall'

const CHANGES_NOTHING = /set_?withdraw_?address|gov\.vote|\.MsgVote|\.MsgSetBeforeSendHook$/i
const SENDS_ABROAD = /^ibc\.transfer$|\.transfer\.(v1\.)?MsgTransfer$/
const OF_THE_FORK = /^wasm\.|^staking\.bonded_denom$/

/** What the messages that a run has passed over may have changed on the chain. */
export class Unseen {
  /** True once a skipped message may have changed any balance or stake. */
  isAnything = false
  hasMetadata = false
  /** The senders of skipped IBC transfers, whose balances the fork no longer knows. */
  private readonly senders = new Set<string>()

  add(name: string, sender: string): void {
    if (SENDS_ABROAD.test(name)) this.senders.add(sender)
    else if (name.endsWith('.MsgSetDenomMetadata')) this.hasMetadata = true
    else this.isAnything ||= !CHANGES_NOTHING.test(name)
  }

  /** Whether a skipped message may have changed the answer to this query. */
  bearsOn(request: Json): boolean {
    const name = nameOf(request)
    if (OF_THE_FORK.test(name)) return false
    if (this.isAnything) return true
    if (name === 'bank.denom_metadata') return this.hasMetadata
    // An IBC transfer burns `ibc/` coins that return to their home chain, which changes their supply.
    const supplyOf = textAt(request, 'bank', 'supply', 'denom')
    if (supplyOf) return this.senders.size > 0 && supplyOf.startsWith('ibc/')
    const holder = textAt(request, 'bank', name.slice('bank.'.length), 'address')
    return holder !== undefined && this.senders.has(holder.toLowerCase())
  }
}
