import type { IncomingMessage, ServerResponse } from 'node:http'
import { z } from 'zod'
import type { Chain } from '../node/Chain'
import { messageOf } from '../../core/vm/sdk/errors'
import { callMethod } from './methods'
import { RpcError } from './RpcError'

const MAX_BODY_BYTES = 1_000_000
const MAX_BATCH = 10
/** The id with which CometBFT answers a call made by URL. */
const URL_CALL_ID = -1

const CORS_HEADERS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Methods': 'GET, POST',
  'Access-Control-Allow-Headers': '*',
  'Access-Control-Max-Age': '600',
}

const callSchema = z.object({
  id: z.union([z.string(), z.number()]).nullish(),
  method: z.string().default(''),
  params: z.unknown().optional(),
})

type Call = z.output<typeof callSchema>
type Reply = [status: number, body?: unknown]

/** Serves CometBFT's JSON-RPC: calls in a POST body, or one in the URL, such as `/block?height=5`. */
export async function handleHttp(
  chain: Chain,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [status, body] = await reply(chain, request)
  response.writeHead(status, { ...CORS_HEADERS, 'Content-Type': 'application/json' })
  response.end(JSON.stringify(body))
}

async function reply(chain: Chain, request: IncomingMessage): Promise<Reply> {
  if (request.method === 'OPTIONS') return [204]
  if (request.method !== 'POST') return [200, answer(chain, readUrlCall(request.url ?? '/'))]

  const body = await readBody(request)
  if (body === undefined) {
    return [400, failure(new RpcError('request', 'error reading request body: http: request body too large'))]
  }
  const calls = readCalls(body)
  if (calls instanceof RpcError) return [500, failure(calls)]
  if (calls.length > MAX_BATCH) {
    const cause = `batch request exceeds maximum (${MAX_BATCH}) allowed number of requests`
    return [200, failure(new RpcError('request', cause))]
  }
  // A call with no id is a notification, which CometBFT skips.
  const answers = calls.filter(({ id }) => id !== undefined && id !== null).map((call) => answer(chain, call))
  return [200, answers.length > 1 ? answers : answers[0]]
}

function answer(chain: Chain, { id, method, params }: Call) {
  try {
    return { jsonrpc: '2.0', id, result: callMethod(chain, method, params) }
  } catch (error) {
    return failure(error instanceof RpcError ? error : new RpcError('internal', messageOf(error)), id)
  }
}

function failure(error: RpcError, id?: Call['id']) {
  return { jsonrpc: '2.0', id, error }
}

/**
 * Gives undefined for a body that is too large, but reads it to the end so that the client gets the answer.
 */
async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size <= MAX_BODY_BYTES) chunks.push(chunk)
  }
  return size > MAX_BODY_BYTES ? undefined : Buffer.concat(chunks).toString()
}

function readCalls(body: string): Call[] | RpcError {
  try {
    return z.array(callSchema).parse([JSON.parse(body)].flat())
  } catch (error) {
    return new RpcError('parse', `error unmarshaling request: ${messageOf(error)}`)
  }
}

function readUrlCall(path: string): Call {
  const { pathname, searchParams } = new URL(path, 'http://localhost')
  const params = [...searchParams].map(([name, value]) => {
    if (!value.startsWith('0x')) return [name, value.replace(/^"(.*)"$/s, '$1')]
    return [name, Buffer.from(value.slice(2), 'hex').toString(name === 'data' ? 'hex' : 'base64')]
  })
  return { id: URL_CALL_ID, method: pathname.slice(1), params: Object.fromEntries(params) }
}
