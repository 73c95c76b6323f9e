import { toBase64 } from '@cosmjs/encoding'
import * as z from 'zod/mini'
import { isQueryError, QueryError, readableLog } from '../errors'
import { parseAnswer, text } from '../rpc/answers'
import type { Rpc } from '../rpc/createRpc'

const schema = z.object({ code: z.int(), log: text, codespace: text })

const ALREADY_KNOWN = /already exists in cache|already in mempool/
/**
 * Injective's CometBFT 1.0 gives the application's refusal as an error, where earlier versions give a result.
 */
const REFUSAL_AS_ERROR = /is invalid: code=(\d+), data=\w*, log='(.*)', codespace='(.*)'$/s
const SDK_ALREADY_IN_MEMPOOL = 19

/** `lost`: no answer came, so a node may have the transaction all the same. */
type BroadcastResult = 'accepted' | 'lost' | { reason: string }

/**
 * Hands signed bytes to a node, once. The chain runs one sequence once, so copies of them cannot run twice.
 */
export async function broadcast(rpc: Rpc, bytes: Uint8Array): Promise<BroadcastResult> {
  const method = 'broadcast_tx_sync'
  try {
    return receptionOf(parseAnswer(method, schema, await rpc.call(method, { tx: toBase64(bytes) })))
  } catch (error) {
    if (!(error instanceof QueryError)) return 'lost'
    if (ALREADY_KNOWN.test(error.log)) return 'accepted'
    const [, code, log = '', codespace = ''] = REFUSAL_AS_ERROR.exec(error.log) ?? []
    if (code) return receptionOf({ code: Number(code), log, codespace })
    // Any other error counts as lost: a gateway words its errors freely, and may already have
    // passed the bytes on.
    return /too large|too big/i.test(error.log) || isQueryError(error, 'unsupported')
      ? { reason: error.message }
      : 'lost'
  }
}

function receptionOf({ code, codespace, log }: z.output<typeof schema>): BroadcastResult {
  if (code === 0 || (code === SDK_ALREADY_IN_MEMPOOL && codespace === 'sdk')) return 'accepted'
  return { reason: readableLog(log) || `The node refused the transaction with code ${code} (${codespace})` }
}
