import { fromBase64, toUtf8 } from '@cosmjs/encoding'
import { BinaryWriter } from 'cosmjs-types/binary'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import { proposalAdapterOf } from '../../daos/registry'
import type { Rpc } from '../../chain/rpc/createRpc'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { matchEvents } from '../effects/matchEvents'
import { textAt } from '../../cosmos/readJson'
import type { Run } from '../Review'
import { simulateOnce } from './simulateOnce'
import { simulateDirectly } from './simulateDirectly'
import type { SimulationResult } from './SimulationResult'

const LENGTH_DELIMITED = 2

/**
 * Runs the messages in order on the latest state, as their sender would. It keeps nothing and never throws.
 */
export async function simulateRun(rpc: Rpc, run: Run): Promise<SimulationResult> {
  const { msgs, dao, module, voice } = run
  if (msgs.length === 0) return { outcome: 'succeeds', spans: [] }
  if (voice) return (await import('../../abroad/simulateThroughVoice')).simulateThroughVoice(rpc, run, voice)
  const wrap = module && proposalAdapterOf(module).simulationMsg
  if (!dao || !module || !wrap) return simulateDirectly(rpc, run)

  const hook = (list: CosmosMsg[]) => encodeCall(wrap(module, dao, list))
  const together = (list: CosmosMsg[]) => simulateOnce(rpc, [hook(list)])

  // Call the DAO once for each message, so that events and failures can be attributed exactly.
  const apart = await simulateOnce(
    rpc,
    msgs.map((msg) => hook([msg])),
  )
  if (apart.outcome === 'succeeds' || (apart.outcome === 'unchecked' && !apart.outOfGas)) return apart
  if (apart.outcome === 'fails' && apart.position === 0) {
    const refusesAll = (await together([])).outcome === 'fails'
    return refusesAll ? { outcome: 'fails', reason: apart.reason } : apart
  }

  // Try one call with all messages, as in a real execution. That takes less gas, and continues after a
  // message pauses the DAO or disables the module.
  const whole = await together(msgs)
  if (whole.outcome === 'unchecked') return whole
  if (whole.outcome === 'succeeds') {
    const events = whole.spans.flatMap((span) => span.events)
    return { outcome: 'succeeds', spans: matchEvents(events, run) }
  }
  if (apart.outcome === 'fails' && apart.reason === whole.reason) return apart
  return firstFailure(msgs, whole.reason, together)
}

/** Finds the first message that fails, by binary search over prefixes of the list. */
async function firstFailure(
  msgs: CosmosMsg[],
  reasonOfAll: string,
  together: (list: CosmosMsg[]) => Promise<SimulationResult>,
): Promise<SimulationResult> {
  let [passing, failing, reason] = [0, msgs.length, reasonOfAll]
  while (failing - passing > 1) {
    const middle = (passing + failing) >> 1
    const result = await together(msgs.slice(0, middle))
    if (result.outcome === 'unchecked') return { outcome: 'fails', reason }
    if (result.outcome === 'fails') [failing, reason] = [middle, result.reason]
    else passing = middle
  }
  return { outcome: 'fails', reason, position: failing - 1 }
}

/** Three fields are written here, so that reading a proposal need not load the transaction codecs. */
function encodeCall({ sender, msg }: { sender: string; msg: CosmosMsg }): Any {
  const field = (name: string) => textAt(msg, 'wasm', 'execute', name) ?? ''
  const fields = [toUtf8(sender), toUtf8(field('contract_addr')), fromBase64(field('msg'))]
  const writer = BinaryWriter.create()
  for (const [index, bytes] of fields.entries())
    writer.uint32(((index + 1) << 3) | LENGTH_DELIMITED).bytes(bytes)
  return { typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract', value: writer.finish() }
}
