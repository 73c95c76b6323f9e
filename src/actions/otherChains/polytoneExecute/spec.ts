import { exampleAddresses } from '../../examples'
import { nestedExample } from '../../nestedExample'
import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const WEEK = '604800'

const fields = {
  note: wire.text(),
  timeout: wire.amount(WEEK),
  callback: wire.oneOf('none', 'call'),
  receiver: wire.text(),
  /** Base64 of any bytes, which come back with the result. */
  tag: wire.text(),
  nested: wire.messages(),
}

export type PolytoneExecuteData = DataOf<typeof fields>

export function polytoneExecuteSpec(options: SenderOptions) {
  const { contract, token } = exampleAddresses(options)
  return defineSpec({
    key: 'polytoneExecute',
    fields,
    message: ({ note, timeout, callback, receiver, tag, nested }) =>
      wasmExecute(note, {
        execute: {
          msgs: nested,
          timeout_seconds: timeout,
          callback: byField(callback, { none: undefined, call: { receiver, msg: tag } }),
        },
      }),
    examples: [
      { note: contract, nested: nestedExample(options) },
      { note: contract, callback: 'call', receiver: token, tag: 'dGFn' },
    ],
  })
}
