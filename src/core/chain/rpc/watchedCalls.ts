import { fromBase64, fromUtf8, toHex, toUtf8 } from '@cosmjs/encoding'
import { isBase64 } from '../../cosmos/isBase64'
import { jsonAt } from '../../cosmos/json'
import { needOf } from './abilities'
import { parseStatus } from './answers'
import type { Rpc } from './createRpc'

/** A call whose answer may change, with a digest of the answer that it last had. */
export type WatchedCall = { key: string; method: string; params: object; digest: string }

/** The queries that show nearly any change in a DAO: a proposal or vote, a payment, its settings. */
const SIGNALS = ['{"proposal":', '{"reverse_proposals":', '{"proposal_count":', '{"dump_state":'].map(hexOf)
const LATER_PAGE = hexOf('"start_before":')

function hexOf(text: string): string {
  return toHex(toUtf8(text))
}

export const keyOfCall = (method: string, params: object) => JSON.stringify([method, params])

/** The same node, telling `onAnswer` of each answer that a later block could change. */
export function recording(rpc: Rpc, onAnswer: (call: WatchedCall) => void): Rpc {
  return {
    ...rpc,
    async call(method, params) {
      const answer = await rpc.call(method, params)
      // The past does not change, and a simulation is too heavy to ask for on the chance.
      const canChange = method === 'status' || (method === 'abci_query' && !needOf(method, params))
      if (canChange)
        onAnswer({ key: keyOfCall(method, params), method, params, digest: digestOf(method, answer) })
      return answer
    },
  }
}

/** True for a call whose change is a reason to ask everything again. */
export function isSignal({ params }: WatchedCall): boolean {
  const data = String(jsonAt(params, 'data'))
  if (jsonAt(params, 'path') === '/cosmos.bank.v1beta1.Query/AllBalances') return true
  return SIGNALS.some((signal) => data.includes(signal)) && !data.includes(LATER_PAGE)
}

/** Leaves out what differs in every block although nothing has happened. */
export function digestOf(method: string, answer: unknown): string {
  if (method === 'status') return String(parseStatus(answer).height)
  const value = String(jsonAt(answer, 'response', 'value') ?? '')
  // A voting module's answer names the height that it is for.
  const power =
    value.length < 200 &&
    isBase64(value) &&
    /^.{2}{"power":"(\d+)","height":\d+}$/s.exec(fromUtf8(fromBase64(value), true))
  return `${Number(jsonAt(answer, 'response', 'code') ?? 0)} ${power ? power[1] : value}`
}
