import { fromHex, toBech32 } from '@cosmjs/encoding'
import type { TxEvent } from '../chain/events'
import type { Coin } from '../cosmos/coin'
import type { CosmosMsg } from '../cosmos/cosmosMsg'

/**
 * In the order of the SDK's numbers, from 1. A `failed` proposal won its vote, and then one
 * of its messages failed.
 */
export const CHAIN_STATUSES = ['deposit', 'voting', 'passed', 'rejected', 'failed'] as const
export type ChainStatus = (typeof CHAIN_STATUSES)[number]

export const OPEN_PERIODS = ['deposit', 'voting'] as const
export type OpenPeriod = (typeof OPEN_PERIODS)[number]

/** In the order of the SDK's numbers, from 1. */
export const CHAIN_CHOICES = ['yes', 'abstain', 'no', 'no_with_veto'] as const
export type ChainChoice = (typeof CHAIN_CHOICES)[number]

/** The stake behind each choice, in base units. */
export type ChainTally = Record<ChainChoice, string>

/** A proposal of the chain's own governance, as plain JSON. Times are in milliseconds. */
export type ChainProposal = {
  id: string
  status: ChainStatus
  title: string
  summary: string
  metadata: string
  /** Empty where the chain did not record it. */
  proposer: string
  expedited: boolean
  /**
   * In CosmWasm's spelling where that means the same bytes when the gov account sends it, and
   * else as `stargate`.
   */
  msgs: CosmosMsg[]
  submittedAt: number
  depositEndsAt: number
  /** Absent in the deposit period. */
  votingEndsAt?: number
  deposit: Coin[]
  /** Zero until the vote has ended. */
  finalTally: ChainTally
  /** The chain's words, for a rejected proposal too. Empty before Cosmos SDK 0.50. */
  failedReason: string
}

/** What happened in the block in which a proposal's vote ended. */
export type ChainExecution = {
  height: number
  /** The events of the proposal's messages alone. One that did not pass, or failed, has none. */
  events: TxEvent[]
  /** Of a failed proposal: the index of the message that failed, and why. */
  failure?: { position?: number; reason: string }
}

export function isOpen({ status }: Pick<ChainProposal, 'status'>): boolean {
  return status === 'deposit' || status === 'voting'
}

/** The first 20 bytes of the SHA-256 of `gov`, on every chain. */
export const govAccount = (prefix: string) =>
  toBech32(prefix, fromHex('7b5fe22b5446f7c62ea27b8bd71cef94e03f3df2'))
