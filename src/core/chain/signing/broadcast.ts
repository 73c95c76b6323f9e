import { toBase64 } from '@cosmjs/encoding'
import * as z from 'zod/mini'
import { QueryError, readableLog } from '../errors'
import { parseAnswer, text } from '../rpc/answers'
import type { Rpc } from '../rpc/createRpc'
import { sleep } from '../sleep'

const schema = z.object({ code: z.int(), log: text, codespace: text })

const ATTEMPTS = 10
const GIVE_UP_MS = 45_000
const ALREADY_KNOWN = /already exists in cache|already in mempool/
const SDK_ALREADY_IN_MEMPOOL = 19

export type Delivery =
  /** A node has the transaction, or may have it. */
  | { refused: false }
  /** With `afterLoss`, an earlier copy may have got through, and may be the very cause of the refusal. */
  | { refused: true; reason: string; afterLoss: boolean }

/**
 * Hands signed bytes to a node, again and again while no answer comes. The chain runs one sequence once,
 * so copies of the same bytes cannot run twice.
 */
export async function broadcast(rpc: Rpc, bytes: Uint8Array): Promise<Delivery> {
  const giveUpAt = Date.now() + GIVE_UP_MS
  for (let attempt = 0; attempt < ATTEMPTS && Date.now() < giveUpAt; attempt++) {
    if (attempt > 0) await sleep(Math.min(50 * 2 ** attempt, 1_000))
    const answer = await offer(rpc, bytes)
    if (answer === 'accepted') break
    if (answer !== 'lost') return { refused: true, reason: answer.reason, afterLoss: attempt > 0 }
  }
  return { refused: false }
}

async function offer(rpc: Rpc, bytes: Uint8Array): Promise<'accepted' | 'lost' | { reason: string }> {
  const method = 'broadcast_tx_sync'
  try {
    const { code, codespace, log } = parseAnswer(
      method,
      schema,
      await rpc.call(method, { tx: toBase64(bytes) }),
    )
    if (code === 0 || (code === SDK_ALREADY_IN_MEMPOOL && codespace === 'sdk')) return 'accepted'
    return { reason: readableLog(log) || `The node refused the transaction with code ${code} (${codespace})` }
  } catch (error) {
    if (!(error instanceof QueryError)) return 'lost'
    return ALREADY_KNOWN.test(error.log) ? 'accepted' : { reason: error.message }
  }
}
