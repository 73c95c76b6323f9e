import { eventAttribute, type TxEvent } from '../chain/events'
import type { Rpc } from '../chain/rpc/createRpc'
import { toBase64Json } from '../cosmos/base64Json'
import { type CosmosMsg, executeMsg } from '../cosmos/cosmosMsg'
import { cosmosMsgToProto } from '../cosmos/cosmosMsgToProto'
import type { Run, Voice } from '../review/Review'
import { simulateOnce } from '../review/simulation/simulateOnce'
import { simulateDirectly } from '../review/simulation/simulateDirectly'
import type { EventSpan, SimulationResult } from '../review/simulation/SimulationResult'

const contractOf = (event: TxEvent) => eventAttribute(event, '_contract_address')
const methodOf = (event: TxEvent) => (event.type === 'wasm' ? eventAttribute(event, 'method') : undefined)

/**
 * Simulates the call that a voice makes to itself when a packet arrives. That creates the
 * proxy where there is none.
 */
function receive(rpc: Rpc, { address, connection, note, owner }: Voice, msgs: CosmosMsg[]) {
  const data = toBase64Json({ sender: owner, msg: { execute: { msgs } } })
  const rx = { connection_id: connection, counterparty_port: `wasm.${note}`, data }
  return simulateOnce(rpc, [cosmosMsgToProto(executeMsg(address, { rx }), address)])
}

/** The account that a voice runs for an owner, also before it exists. */
export async function predictProxy(rpc: Rpc, voice: Voice): Promise<{ proxy?: string; reason?: string }> {
  const result = await receive(rpc, voice, [])
  if (result.outcome !== 'succeeds') return { reason: result.reason }
  const event = result.spans.flatMap(({ events }) => events).find((one) => methodOf(one) === 'execute_proxy')
  return { proxy: event && contractOf(event) }
}

/** Like `simulateRun`, for a list whose sender is a Polytone proxy. */
export async function simulateThroughVoice(rpc: Rpc, run: Run, voice: Voice): Promise<SimulationResult> {
  const result = await receive(rpc, voice, run.msgs)
  if (result.outcome === 'unchecked') return result
  if (result.outcome === 'fails') return { outcome: 'fails', reason: result.reason }

  // The call succeeds even where the messages fail, and the voice then says so.
  const events = result.spans.flatMap((span) => span.events)
  const ending = events.findLast((event) => contractOf(event) === voice.address && methodOf(event))
  const method = ending && methodOf(ending)
  if (method === 'reply_forward_data_success')
    return { outcome: 'succeeds', spans: byMessage(events, run, voice) }
  if (method !== 'reply_forward_data_error')
    return { outcome: 'unchecked', reason: `${voice.address} does not answer as a Polytone voice does` }

  // A contract is told only an error's code, so the reason has to come from a call with no
  // contract in between.
  const direct = await simulateDirectly(rpc, run)
  const isRefusedByNode =
    direct.outcome === 'fails' && !/that (an account|a transaction) can/.test(direct.reason)
  return isRefusedByNode ? direct : { outcome: 'fails', reason: 'The voice reports that a message failed' }
}

/**
 * The proxy gets a reply after each message. Its own events and the voice's are no part of
 * what the messages do.
 */
function byMessage(events: TxEvent[], { msgs, sender: proxy }: Run, voice: Voice): EventSpan[] {
  const parts: TxEvent[][] = [[]]
  for (const event of events) {
    const contract = contractOf(event)
    if (event.type === 'reply' && contract === proxy) parts.push([])
    else if (contract !== proxy && contract !== voice.address) parts.at(-1)?.push(event)
  }
  if (parts.length !== msgs.length + 1 || parts.at(-1)?.length)
    return [{ from: 0, to: msgs.length - 1, events: parts.flat() }]
  return parts.slice(0, -1).map((own, index) => ({ from: index, to: index, events: own }))
}
