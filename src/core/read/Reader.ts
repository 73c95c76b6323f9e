import { type CosmosMsg, makeWasmMessage, type OpenedMsg } from '../cosmos/cosmosMsg'
import type { ActionSpec } from './ActionSpec'
import { type DataOf, type Fields, initialData, slotsOf } from './Field'
import { readTemplate, writeTemplate } from './Shape'

/** An action's spec, compiled into an encoder and a decoder. */
export type Reader<F extends Fields = Fields> = {
  spec: ActionSpec<F>
  /** Fields left out get their initial value. */
  complete(data: Partial<DataOf<F>>): DataOf<F>
  encode(data: DataOf<F>): CosmosMsg[]
  /** A cheap test that looks only at the first message. */
  mayMatch(msg: OpenedMsg): boolean
  /** Decodes messages that have the template's shape. The caller must still check the round trip. */
  decode(msg: OpenedMsg, following?: OpenedMsg[]): DataOf<F> | undefined
}

export function toReader<F extends Fields>(spec: ActionSpec<F>): Reader<F> {
  const { fields } = spec
  const template = spec.message(slotsOf(fields))
  return {
    spec,
    complete: (data) => ({ ...initialData(fields), ...data }),
    encode(data) {
      const written = writeTemplate(template, data)
      return (Array.isArray(written) ? written : [written]).map((msg) => makeWasmMessage(msg as OpenedMsg))
    },
    mayMatch: (msg) => readTemplate(template, msg, {}),
    decode(msg, following) {
      const data = initialData(fields)
      return readTemplate(template, msg, data, following) ? data : undefined
    },
  }
}
