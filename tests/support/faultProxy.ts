import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

export type Call = { id: number; method: string; params: Record<string, string> }
export type Answer = {
  result?: ReturnType<typeof JSON.parse>
  error?: { code: number; message: string; data?: string }
}

/** The node sees the request only with `dropAfter`, `garble` and `delay`. A number is an HTTP status. */
export type Fault = 'dropBefore' | 'dropAfter' | 'garble' | 'delay' | 'hang' | number

export type Rules = {
  /** The share of HTTP requests that are dropped, delayed or answered 429 or 500. */
  faultRate?: number
  seed?: number
  delayMs?: number
  /** Chooses the fault for one HTTP request, ahead of `faultRate`. */
  fault?: (calls: Call[], contentType: string) => Fault | undefined | Promise<Fault | undefined>
  /** The `Retry-After` of each HTTP 429, in seconds. */
  retryAfter?: number
  /** Refuses batches with one error that has no id, under this HTTP status. */
  refuseBatches?: number
  /** Answers the calls of one HTTP request in the node's place. `ask` puts one call to the node. */
  serve?: (calls: Call[], ask: (call: Call) => Promise<Answer>) => Promise<Answer[]>
  /** An answer of more bytes than this becomes HTTP 502. */
  maxBytes?: number
  /** Replaces the node's answer to one call, or changes it in place. */
  rewrite?: (call: Call, answer: Answer) => Answer | undefined
}

const RANDOM_FAULTS: Fault[] = ['dropBefore', 'dropAfter', 'delay', 429, 500]
const HEADERS = {
  'Content-Type': 'application/json',
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Headers': 'content-type',
  'Access-Control-Max-Age': '600',
}

/**
 * Puts a loopback proxy in front of a node until the current test ends. Change `rules` at any time.
 *
 * @example
 * const proxy = await startFaultProxy(chain.rpcUrl, { faultRate: 1 / 3, seed: 7 })
 * const page = await openApp({ chains: [{ ...chain.config, rpc: [proxy.url] }] })
 */
export async function startFaultProxy(target: string, rules: Rules = {}) {
  const random = seededRandom(rules.seed ?? 1)
  const requests: Call[][] = []
  const contentTypes: string[] = []
  const injected: Fault[] = []

  const randomFault = () =>
    random() < (rules.faultRate ?? 0) ? RANDOM_FAULTS[Math.floor(random() * RANDOM_FAULTS.length)] : undefined

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const reply = (status: number, body = '') => void response.writeHead(status, HEADERS).end(body)
    if (request.method === 'OPTIONS') return reply(204)
    const body = await text(request)
    const calls: Call[] = [JSON.parse(body)].flat()
    requests.push(calls)
    const contentType = request.headers['content-type'] ?? ''
    contentTypes.push(contentType)
    if (rules.refuseBatches && body.startsWith('[')) {
      const error = { code: -32600, message: 'Invalid Request', data: 'batch requests are not allowed' }
      return reply(rules.refuseBatches, JSON.stringify({ jsonrpc: '2.0', error }))
    }

    const fault = (await rules.fault?.(calls, contentType)) ?? randomFault()
    if (fault) injected.push(fault)
    if (fault === 'hang') return
    if (fault === 'dropBefore') return void response.destroy()
    if (fault === 429 && rules.retryAfter) response.setHeader('Retry-After', rules.retryAfter)
    if (typeof fault === 'number') return reply(fault, 'The proxy says no')
    if (fault === 'delay') await sleep(rules.delayMs ?? 1_500)

    const forward = (sent: string) =>
      fetch(target, { method: 'POST', headers: { 'Content-Type': contentType }, body: sent })
    const ask = async (call: Call) => (await forward(JSON.stringify(call))).json()
    const served = (await rules.serve?.(calls, ask))?.map((answer, index) => ({
      ...answer,
      id: calls[index].id,
    }))
    const forwarded = served ? Response.json(body.startsWith('[') ? served : served[0]) : await forward(body)
    const answers = await forwarded.json()
    if (fault === 'dropAfter') return void response.destroy()
    if (fault === 'garble') return reply(200, '<html>Bad gateway')
    const rewrite = (answer: Answer & { id: number }) => {
      const call = calls.find(({ id }) => id === answer.id)
      return { jsonrpc: '2.0', id: answer.id, ...((call && rules.rewrite?.(call, answer)) ?? answer) }
    }
    const sent = JSON.stringify(Array.isArray(answers) ? answers.map(rewrite) : rewrite(answers))
    if (sent.length > (rules.maxBytes ?? Infinity)) return reply(502, 'The response is too large')
    reply(forwarded.status, sent)
  }

  const server = createServer((request, response) => {
    handle(request, response).catch((error) => response.writeHead(502, HEADERS).end(String(error)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    rules,
    /** The calls of each HTTP request so far. */
    requests,
    contentTypes,
    injected,
    calls: (method: string) => requests.flat().filter((call) => call.method === method),
  }
}

/** A linear congruential generator: plenty for choosing faults, and the same on every run. */
export function seededRandom(seed: number): () => number {
  let state = seed
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
}
