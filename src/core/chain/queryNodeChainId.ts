import { parseStatus } from './rpc/answers'
import { createBatcher } from './rpc/createBatcher'

const TIMEOUT_MS = 10_000

/** Asks a node, once, which chain it serves. */
export async function queryNodeChainId(url: string): Promise<string> {
  return parseStatus(await createBatcher(url)('status', {}, TIMEOUT_MS)).chainId
}
