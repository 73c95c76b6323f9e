import type { ChainConfig } from '../chain/config'
import type { Gap } from '../chain/gaps'
import type { Token } from '../cosmos/token'
import type { BalanceChange } from '../review/effects/Effects'
import type { Review } from '../review/Review'
import type { Warning } from '../review/warnings/WarningCheck'

/** A channel that packets would take. `paths` are the messages that send them. */
export type CheckedChannel = {
  chainName: string
  id: string
  paths: number[][]
  /** Whether the far end has closed it. The home end's refusal shows in the simulation. */
  isClosed: boolean
  /** The light clients, at either end, that are not active. */
  inactiveClients: { id: string; status: string; end: 'home' | 'far' }[]
}

/**
 * One review of an account's packets. A packet that fails is left out of the next one, as it would be undone.
 */
export type Attempt = {
  /** For each message, its path in the list at home. Null if another attempt reports on that message. */
  paths: (number[] | null)[]
  /** The path for findings that name no message. */
  path: number[]
  review: Review
  failure?: { path: number[]; reason: string }
}

/** What a list's packets do as one account on another chain. */
export type RemoteRun = {
  chain: ChainConfig
  account: string
  /**
   * `fails` if any packet does, or none can arrive. `waits` if the account lacks only tokens that the same
   * list transfers to it.
   */
  outcome: 'succeeds' | 'fails' | 'waits' | 'unchecked'
  attempts: Attempt[]
  /** The review of the packets that take effect. */
  review?: Review
  /**
   * The messages that the host chain refuses, for their `typeUrl` or their `signer`. With neither, it hosts
   * no interchain accounts.
   */
  refused: { path: number[]; typeUrl?: string; signer?: string }[]
}

/** `absent` is a contract's address with no contract, and `foreign` no address of that chain at all. */
export type Recipient =
  | { kind: 'ours' | 'account' | 'dao' | 'token' | 'contract' | 'unused' | 'absent' | 'foreign' }
  | { kind: 'module'; name: string }

export type Arrival = {
  chain: ChainConfig
  /** The token as the far chain knows it. */
  token: Token
  /** False where none of that token is on the far chain yet. */
  hasSupply: boolean
  /** Absent where a memo decides who gets the tokens. */
  recipient?: Recipient
  /** The channel through which the token came to the home chain, unless it goes back that way. */
  cameBy?: string
  /** Another channel that the home chain's settings list for the far chain. */
  listedChannel?: string
}

export type RemoteTransfer = {
  path: number[]
  channel: string
  /** What the chain is called, or its id or channel where it has not been named. */
  chainName: string
  sender: string
  receiver: string
  token: Token
  amount: string
  /** Absent where the far chain was not read. */
  arrival?: Arrival
}

/** What the packets of a list would meet on other chains. Plain JSON. */
export type Abroad = {
  channels: CheckedChannel[]
  runs: RemoteRun[]
  transfers: RemoteTransfer[]
  gaps: Gap[]
  /** How long after it is sent each packet times out, for those that do so at a time. */
  lifetimes: { path: number[]; seconds: number }[]
  /** Our accounts on those chains, which a recipient may imitate. */
  accounts: string[]
  /** The changes of balances at home, less those that the transfers make. */
  staying: BalanceChange[]
  /** What the summary says of the transfers, and of packets that fail. */
  sentences: Pick<Warning, 'section' | 'code' | 'params'>[]
}

/** The reviews of what takes effect on other chains, however far packets are sent on. */
export function remoteReviews({ abroad }: Pick<Review, 'abroad'>): Review[] {
  return (abroad?.runs ?? []).flatMap(({ review }) => (review ? [review, ...remoteReviews(review)] : []))
}
