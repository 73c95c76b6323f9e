import type { ChainModule } from '../core/chain/modules'
import type { OpenedMsg } from '../core/cosmos/cosmosMsg'
import { loadedCodecs } from '../core/cosmos/protobuf/loadCodecs'
import { type ActionDefinition, defineAction } from './defineAction'
import type { DataOf, Field, Fields, Slots } from '../core/read/Field'
import type { Template } from '../core/read/Shape'
import { byField } from '../core/read/templates'
import { wire } from '../core/read/wire'
import { type ActionComponent, type Action, type ActionOptions, ActionOptionsContextType } from './types'
import { Envelope, type EnvelopeData, type Spelling } from './inputs/Envelope'
import { requireCodecs } from '../forms/protobuf/requireCodecs'
import { protobufBody } from '../core/read/protobufShapes'
import { useHasModule } from './lookups/useLocal'

type EnvelopeFields = { spelling: Field<Spelling>; signer: Field<string> }
type Message<F extends Fields> = (slots: Slots<F & EnvelopeFields>) => Template

/** The data of a chain action with these fields. */
export type ChainData<F extends Fields> = DataOf<F & EnvelopeFields>

type Definition<F extends Fields> = Omit<ActionDefinition<F & EnvelopeFields>, 'fields' | 'message'> & {
  fields: F
  /** The picker offers the action only where the chain has this module. */
  module?: ChainModule
  /** The message as an `OpenedAny`, with `signer` in it. */
  protobuf: Message<F>
  /** CosmWasm's own spelling, where there is one. */
  native?: Message<F>
  /** True where the component shows the signer among its own fields, and `signer` is not used. */
  showsSigner?: boolean
}

/**
 * `defineAction` for a message of a chain module. It reads the message under `stargate`, under `any` and in its
 * native spelling, keeps that spelling, and fetches the codecs only when it meets protobuf.
 */
export function defineChainAction<F extends Fields>(
  options: ActionOptions,
  {
    module,
    protobuf,
    native,
    showsSigner,
    Component,
    useDefaults = () => ({}),
    ...definition
  }: Definition<F>,
): Action<ChainData<F>> {
  const spellings: [Spelling, ...Spelling[]] = native ? ['native', 'stargate', 'any'] : ['stargate', 'any']
  // A DAO's contract parses only the native variants that it was built with, but passes any protobuf on.
  const spelling = options.context.type === ActionOptionsContextType.Dao ? 'stargate' : spellings[0]

  const WithEnvelope: ActionComponent<ChainData<F>> = (props) => {
    const data = props.data as EnvelopeData
    if (data.spelling !== 'native') requireCodecs()
    return (
      <>
        <Component {...props} />
        <Envelope {...props} data={data} spellings={spellings} hideSigner={showsSigner} />
      </>
    )
  }

  const action = defineAction<F & EnvelopeFields>(options, {
    category: 'chain',
    useOffered:
      module &&
      function useOffered() {
        return useHasModule(module)
      },
    ...definition,
    Component: WithEnvelope,
    fields: { ...definition.fields, spelling: wire.oneOf(...spellings), signer: wire.text(options.address) },
    useDefaults: () => ({ spelling, ...useDefaults() }) as Partial<ChainData<F>>,
    message(slots) {
      const body = protobufBody(protobuf(slots))
      return byField(slots.spelling, {
        ...(native && { native: native(slots) }),
        stargate: { stargate: body },
        any: { any: body },
      })
    },
  })

  return {
    ...action,
    mayMatch: (msg) => (isProtobuf(msg) && !loadedCodecs()) || action.mayMatch?.(msg) === true,
    useDecodedCosmosMsg(msg, following) {
      if (isProtobuf(msg)) requireCodecs()
      return action.useDecodedCosmosMsg(msg, following)
    },
    useTransformToCosmos() {
      if (!native) requireCodecs()
      return action.useTransformToCosmos()
    },
  }
}

function isProtobuf(msg: OpenedMsg): boolean {
  return 'stargate' in msg || 'any' in msg
}
