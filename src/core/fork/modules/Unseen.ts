import type { Json } from '../../cosmos/json'
import { textAt } from '../../cosmos/readJson'
import { nameOf } from '../run/describeCall'

const CHANGES_NOTHING = /set_?withdraw_?address|gov\.vote|\.MsgVote|\.MsgSetBeforeSendHook$/i
const SENDS_ABROAD = /^ibc\.transfer$|\.transfer\.(v1\.)?MsgTransfer$/
const OF_THE_FORK = /^wasm\.|^staking\.bonded_denom$/

/** What the messages that a run has passed over may have changed on the chain. */
export class Unseen {
  /** True once any balance or stake may be another. */
  isAnything = false
  hasMetadata = false
  /** Those who have sent coins to another chain. */
  private readonly senders = new Set<string>()

  add(name: string, sender: string): void {
    if (SENDS_ABROAD.test(name)) this.senders.add(sender)
    else if (name.endsWith('.MsgSetDenomMetadata')) this.hasMetadata = true
    else this.isAnything ||= !CHANGES_NOTHING.test(name)
  }

  /** Whether the chain may answer this query otherwise than the fork. */
  bearsOn(request: Json): boolean {
    const name = nameOf(request)
    if (OF_THE_FORK.test(name)) return false
    if (this.isAnything) return true
    if (name === 'bank.denom_metadata') return this.hasMetadata
    // Coins that go back to the chain that they came from are burned.
    const supplyOf = textAt(request, 'bank', 'supply', 'denom')
    if (supplyOf) return this.senders.size > 0 && supplyOf.startsWith('ibc/')
    const holder = textAt(request, 'bank', name.slice('bank.'.length), 'address')
    return holder !== undefined && this.senders.has(holder.toLowerCase())
  }
}
