import type { Any } from 'cosmjs-types/google/protobuf/any'
import { type AccountState, queryAccount } from '../accounts'
import { isQueryError, NodeError, QueryError } from '../errors'
import type { Rpc } from '../rpc/createRpc'
import { simulate } from '../simulate'
import { sleep } from '../sleep'

/** Since Cosmos SDK 0.47, a smaller margin often runs out. */
const MIN_MULTIPLIER = 1.4
/** A simulation pays no fee, so it leaves out the gas that paying one takes. */
const FEE_PAYMENT_GAS = 30_000
/** Where nothing can be simulated: enough for a call through a DAO, and for storing its bytes. */
const FALLBACK_GAS = { perMessage: 700_000, perByte: 80 }
const NEXT_BLOCK = { pollMs: 250, timeoutMs: 10_000 }
const MAX_BLOCKS_FOR_EARLIER_TX = 3

export type Estimate = AccountState & { gas: number }

/** The gas limit and sequence to sign with. Throws the chain's refusal where the messages would fail. */
export async function estimate(
  rpc: Rpc,
  address: string,
  messages: Any[],
  multiplier = MIN_MULTIPLIER,
): Promise<Estimate> {
  const margin = multiplier > MIN_MULTIPLIER ? multiplier : MIN_MULTIPLIER
  let account = await existingAccount(rpc, address)
  for (let blocksWaited = 0; ; blocksWaited++) {
    try {
      const gas = await gasNeeded(rpc, messages, account.sequence)
      return { ...account, gas: Math.ceil(gas * margin) + FEE_PAYMENT_GAS }
    } catch (error) {
      // A simulation runs in the last block, where voting power gained in that block does not count yet.
      // So no refusal is final until a later block repeats it. A wrong sequence means that an earlier
      // transaction is still on its way, which can take a little longer.
      if (!(error instanceof QueryError)) throw error
      const patience = /account sequence mismatch/.test(error.log) ? MAX_BLOCKS_FOR_EARLIER_TX : 1
      if (blocksWaited >= patience) throw error
      account = await accountInLaterBlock(rpc, address, account.height)
    }
  }
}

async function gasNeeded(rpc: Rpc, messages: Any[], sequence: number): Promise<number> {
  try {
    return (await simulate(rpc, messages, { sequence })).gasUsed
  } catch (error) {
    if (!(error instanceof NodeError || isQueryError(error, 'unsupported'))) throw error
    const { perMessage, perByte } = FALLBACK_GAS
    return messages.reduce((gas, { value }) => gas + perMessage + perByte * value.length, 0)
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
