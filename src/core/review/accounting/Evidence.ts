import type { Block } from '../../cosmos/expiration'
import type { TokenRef } from '../../cosmos/token'
import type { ChangedEntry } from './entries'
import type { OurContract } from './OursInReview'
import type { Statement } from './statements'

/** By how much one address's balance of a token changes, in base units. */
export type Flow = { address: string; token: TokenRef; delta: bigint }

export type NewContract = { address: string; creator: string; admin?: string }

/** What one action did in a rehearsal, beside what its message says. */
export type ActionEvidence = {
  position: number
  statement: Statement
  entries: ChangedEntry[]
  flows: Flow[]
  /** The contracts whose code ran. */
  called: Set<string>
  created: NewContract[]
}

/** The same action, run another way. */
export type Rerun = Pick<ActionEvidence, 'entries' | 'flows'>

/**
 * Questions that the fork answers by trying. Each costs time and perhaps a round trip, so
 * rules ask them last.
 */
export type Probes = {
  /**
   * What `address` holds just before the action at `position`. Past the last action, what it
   * holds in the end.
   */
  balance(position: number, address: string, token: TokenRef): Promise<bigint | undefined>
  kindOf(address: string): Promise<'account' | 'token' | 'collection' | 'contract'>
  /** Whether the action also works when an address with no rights sends it. */
  worksForAnyone(position: number): Promise<boolean>
  /** Runs the action a second time, shortly after the first. Undefined if it then fails. */
  again(position: number): Promise<Rerun | undefined>
  /** Runs the action with every amount divided by 1,000. Undefined if it then fails. */
  smaller(position: number): Promise<Rerun | undefined>
  /**
   * Runs the action on the state at the time of proposing. Undefined if that state is
   * unavailable, or the action fails.
   */
  whenProposed(position: number): Promise<Rerun | undefined>
  /** Where a contract's storage names a cw20: in its settings, only in its maps, or nowhere that was read. */
  whereNamed(contract: string, token: string): Promise<'settings' | 'maps' | undefined>
  /** Whether a contract has cw20's `receive` hook, by which it learns of a payment. */
  takesNotice(contract: string): Promise<boolean>
  /**
   * Whether `from` is the code id of a contract that this one created, and `to` is code with different bytes.
   */
  switchesCode(contract: string, from: string, to: string): Promise<boolean>
}

/**
 * All that the accounting rules may look at. No rule looks for a method, a field or a storage
 * key by its name.
 */
export type Evidence = {
  /**
   * The account whose interests are judged: the list's sender, or the DAO for which a chain
   * proposal is judged.
   */
  sender: string
  block: Block
  actions: ActionEvidence[]
  /** The contracts of ours that the list touches or names, with those that it creates for us. */
  ours: Map<string, OurContract>
  /**
   * The contracts by which the DAO decides. The governance checks and the drill judge their
   * members and rules.
   */
  deciding: Set<string>
  /** The addresses that contracts read from storage, as opposed to those in the message or in their code. */
  stored: Set<string>
  /** `<contract> <address>` for each address that a contract read from one of its maps. */
  users: Set<string>
  probes: Probes
}
