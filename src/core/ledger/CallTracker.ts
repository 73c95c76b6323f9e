import { eventAttribute, type TxEvent } from '../chain/events'
import type { BalanceChange } from '../review/effects/Effects'
import type { PaidCall } from './LedgerEntry'

type Open = PaidCall & {
  /** The contract, and whoever it has passed tokens on to, as a router does to a pool. */
  reached: Set<string>
  /** The numbers in the events of those contracts. */
  mentioned: Set<string>
  runs: number
  hasReturned: boolean
}

/**
 * Follows one account's paid calls through a message's events, to tell what came back from each. Events are a
 * flat list, and do not say which call caused them.
 */
export class CallTracker {
  private open?: Open
  private readonly ran = new Set<string>()

  constructor(private readonly account: string) {}

  hasRun(contract: string): boolean {
    return this.ran.has(contract)
  }

  /** Call this with each event, before asking about that event's payments. */
  see(event: TxEvent, changes: BalanceChange[], payer?: string): void {
    const { open } = this
    const contract = eventAttribute(event, '_contract_address')
    if (contract && event.type === 'execute') this.ran.add(contract)
    if (!open) return
    if (contract === open.contract && event.type === 'execute') open.runs++
    if (contract && open.reached.has(contract)) {
      for (const { value } of event.attributes)
        for (const number of value.match(/\d+/g) ?? []) open.mentioned.add(number)
    }
    if (!payer || !open.reached.has(payer)) return
    for (const { address, delta } of changes) {
      if (!delta.startsWith('-') && address !== this.account) open.reached.add(address)
    }
  }

  /** A payment that goes with a call of `contract`. One call can carry several coins, in the same event. */
  pay(contract: string, event: number): PaidCall {
    if (this.open?.id !== event) this.start(contract, event, 0)
    return { contract, id: event }
  }

  /** Tokens that a contract takes by allowance while the account calls it. */
  pull(contract: string, event: number): PaidCall {
    const { open } = this
    const isSameCall = open?.contract === contract && !open.hasReturned && open.runs <= 1
    return { contract, id: isSameCall ? open.id : this.start(contract, event, 1) }
  }

  /**
   * The call from which these tokens came back, if any. Minted tokens have no sender, so their amount must
   * appear in the contract's events.
   */
  receive(from: string | undefined, amount: string): PaidCall | undefined {
    const { open } = this
    if (!open) return undefined
    // A contract that passed nothing on, and runs a second time, was called again for something else.
    const isLaterCall = open.runs > 1 && open.reached.size === 1
    if (isLaterCall || !(from ? open.reached.has(from) : open.mentioned.has(amount))) return undefined
    open.hasReturned = true
    return { contract: open.contract, id: open.id }
  }

  /** Ends the open call. A payment without a call shows that the account has moved on to its next message. */
  close(): void {
    this.open = undefined
  }

  private start(contract: string, id: number, runs: number): number {
    this.open = { contract, id, runs, reached: new Set([contract]), mentioned: new Set(), hasReturned: false }
    return id
  }
}
