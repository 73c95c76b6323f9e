import type { Any } from 'cosmjs-types/google/protobuf/any'
import type { Coin } from '../../cosmos/coin'
import { type AccountState, queryAccount } from '../accounts'
import type { Client } from '../client'
import { isQueryError, NodeError, QueryError } from '../errors'
import type { TxEvent } from '../events'
import { feeFor } from '../gasPrice'
import { queryGasPrice } from '../queryGasPrice'
import type { Rpc } from '../rpc/createRpc'
import { simulate, type Simulation } from '../simulate'
import { sleep } from '../sleep'

/** Since Cosmos SDK 0.47, a smaller margin often runs out. */
const MIN_MULTIPLIER = 1.4
/** A simulation pays no fee, so it leaves out the gas that paying one takes. */
const FEE_PAYMENT_GAS = 30_000
/** Where nothing can be simulated: enough for a call through a DAO, and for storing its bytes. */
const FALLBACK_GAS = { perMessage: 700_000, perByte: 80 }
const NEXT_BLOCK = { pollMs: 250, timeoutMs: 10_000 }
const MAX_BLOCKS_FOR_EARLIER_TX = 3

/** `events` are those of the simulation, and none where the node cannot simulate. */
export type Estimate = AccountState & { gas: number; fee: Coin[]; events: TxEvent[] }

/** The gas limit, fee and sequence to sign with. Throws the chain's refusal where the messages would fail. */
export async function estimate(
  { chain, rpc }: Client,
  address: string,
  messages: Any[],
  { multiplier = MIN_MULTIPLIER, isPreview = false } = {},
): Promise<Estimate> {
  const margin = multiplier > MIN_MULTIPLIER ? multiplier : MIN_MULTIPLIER
  const [first, gasPrice] = await Promise.all([existingAccount(rpc, address), queryGasPrice({ chain, rpc })])
  let account = first
  for (let blocksWaited = 0; ; blocksWaited++) {
    try {
      const { gasUsed, events } = await simulateOrGuess(rpc, messages, account.sequence)
      const gas = Math.ceil(gasUsed * margin) + FEE_PAYMENT_GAS
      return { ...account, gas, fee: feeFor(gas, gasPrice), events }
    } catch (error) {
      // A simulation runs in the last block, where voting power gained in that block does not count yet.
      // So no refusal is final until a later block repeats it. A wrong sequence means that an earlier
      // transaction is still on its way, which can take a little longer.
      if (!(error instanceof QueryError) || isPreview) throw error
      const patience = /account sequence mismatch/.test(error.log) ? MAX_BLOCKS_FOR_EARLIER_TX : 1
      if (blocksWaited >= patience) throw error
      account = await accountInLaterBlock(rpc, address, account.height)
    }
  }
}

async function simulateOrGuess(rpc: Rpc, messages: Any[], sequence: number): Promise<Simulation> {
  try {
    return await simulate(rpc, messages, { sequence })
  } catch (error) {
    if (!(error instanceof NodeError || isQueryError(error, 'unsupported'))) throw error
    const { perMessage, perByte } = FALLBACK_GAS
    const gasUsed = messages.reduce((gas, { value }) => gas + perMessage + perByte * value.length, 0)
    return { gasUsed, events: [] }
  }
}

async function accountInLaterBlock(rpc: Rpc, address: string, height: number): Promise<AccountState> {
  const deadline = Date.now() + NEXT_BLOCK.timeoutMs
  for (;;) {
    const account = await existingAccount(rpc, address)
    if (account.height > height || Date.now() >= deadline) return account
    await sleep(NEXT_BLOCK.pollMs)
  }
}

async function existingAccount(rpc: Rpc, address: string): Promise<AccountState> {
  const account = await queryAccount(rpc, address)
  if (account) return account
  throw new Error(`${address} has never held tokens on ${rpc.chainId}. Send it some to pay the fee.`)
}
