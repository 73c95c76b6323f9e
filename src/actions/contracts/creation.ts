import type { DataOf, Slots } from '../../core/read/Field'
import type { Template } from '../../core/read/Shape'
import { wire } from '../../core/read/wire'
import type { SenderOptions } from '../../actionBase/types'

/**
 * A field that matches only this code id from the chain's config. A label proves nothing
 * about a contract's code.
 */
export function fixedCode(codeId: number) {
  return wire.named({ [String(codeId)]: codeId })
}

/** The fields of every new contract. The sender is its admin unless told otherwise. */
export function creationFields({ address }: SenderOptions, codeId: number) {
  return {
    codeId: fixedCode(codeId),
    label: wire.text(),
    admin: { ...wire.optional(wire.text()), initial: address || null },
  }
}

type CreationFields = ReturnType<typeof creationFields>

export type Creation = DataOf<CreationFields>

export function instantiation({ codeId, label, admin }: Slots<CreationFields>, msg: Template): Template {
  return { wasm: { instantiate: { admin, code_id: codeId, msg, funds: [], label } } }
}
