import { TxBody, TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import { queryBlockTime, queryLatestBlock } from '../blocks'
import type { Rpc } from '../rpc/createRpc'
import { sleep } from '../sleep'

/** How long a signed transaction stays valid: enough to find a Ledger, unlock it and read a long proposal. */
const LIFETIME_MS = 30 * 60_000
/** A minimum, since a chain that was idle or halted lately seems slower than it is. */
const LEAST_BLOCKS = 300
const SAMPLE_BLOCKS = 20
/** A node that withholds old blocks must not hold up the wallet. */
const SAMPLE_WAIT_MS = 3_000
/**
 * Assumed if the block time cannot be measured. It is faster than any shipped chain, so a transaction never
 * expires too soon.
 */
const FASTEST_BLOCK_MS = 300

/**
 * The last block that may take a transaction which is signed now. Chains differ tenfold in
 * pace, so it is measured.
 */
export async function queryTimeoutHeight(rpc: Rpc): Promise<number> {
  const { height, time } = await queryLatestBlock(rpc)
  async function timeBefore(blocks: number): Promise<number> {
    if (height <= blocks) return NaN
    const asked = queryBlockTime(rpc, height - blocks).catch(() => null)
    return (await Promise.race([asked, sleep(SAMPLE_WAIT_MS).then(() => null)])) ?? NaN
  }
  const [earlier, earliest] = await Promise.all([timeBefore(SAMPLE_BLOCKS), timeBefore(2 * SAMPLE_BLOCKS)])
  // Take the faster of two samples, since one pause of the chain spoils only one of them.
  const blockMs = Math.min(time - earlier, earlier - earliest) / SAMPLE_BLOCKS
  // The chain may be ahead of a node that lags.
  const lagMs = Math.max(Date.now() - time, 0)
  const blocks = (LIFETIME_MS + lagMs) / (blockMs > 0 ? blockMs : FASTEST_BLOCK_MS)
  return height + Math.max(Math.ceil(blocks), LEAST_BLOCKS)
}

/**
 * The timeout height in the signed bytes, which a wallet may have changed. Infinity if there is none, as in
 * transactions that earlier releases signed.
 */
export function timeoutHeightOf(signedBytes: Uint8Array): number {
  try {
    return Number(TxBody.decode(TxRaw.decode(signedBytes).bodyBytes).timeoutHeight) || Infinity
  } catch {
    // Damaged bytes are left for the node to refuse, since it says what is wrong.
    return Infinity
  }
}
