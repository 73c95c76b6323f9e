import type { ActionSpec } from '../core/read/ActionSpec'
import type { DataOf, Field, Fields, Slots } from '../core/read/Field'
import { protobufBody } from '../core/read/protobufShapes'
import type { Template } from '../core/read/Shape'
import { byField } from '../core/read/templates'
import { wire } from '../core/read/wire'
import { ActionOptionsContextType, type SenderOptions } from '../actionBase/types'

export type Spelling = 'native' | 'stargate' | 'any'

type EnvelopeFields = { spelling: Field<Spelling>; signer: Field<string> }

/** The data of a chain action with these fields. */
export type ChainData<F extends Fields> = DataOf<F & EnvelopeFields>

type Message<F extends Fields> = (slots: Slots<F & EnvelopeFields>) => Template

type Definition<F extends Fields> = Omit<ActionSpec<F & EnvelopeFields>, 'fields' | 'message'> & {
  fields: F
  /** The message as an `OpenedAny`, with `signer` in it. */
  protobuf: Message<F>
  /** CosmWasm's own spelling, where there is one. */
  native?: Message<F>
}

export type ChainSpec<F extends Fields> = ActionSpec<F> & { spellings: [Spelling, ...Spelling[]] }

/**
 * The spec of a chain module's message. It reads the message under `stargate`, under `any` and in its native
 * spelling, and keeps that spelling.
 */
export function defineChainSpec<F extends Fields>(
  options: SenderOptions,
  { protobuf, native, ...spec }: Definition<F>,
): ChainSpec<F & EnvelopeFields> {
  const spellings: [Spelling, ...Spelling[]] = native ? ['native', 'stargate', 'any'] : ['stargate', 'any']
  return {
    ...spec,
    spellings,
    readsProtobuf: true,
    fields: { ...spec.fields, spelling: wire.oneOf(...spellings), signer: wire.text(options.address) },
    message(slots) {
      const body = protobufBody(protobuf(slots))
      return byField(slots.spelling, {
        ...(native && { native: native(slots) }),
        stargate: { stargate: body },
        any: { any: body },
      })
    },
  }
}

/** A DAO's contract parses only the native variants that it was built with, but passes any protobuf on. */
export function safestSpelling({ context }: SenderOptions, [first]: [Spelling, ...Spelling[]]): Spelling {
  return context.type === ActionOptionsContextType.Dao ? 'stargate' : first
}
