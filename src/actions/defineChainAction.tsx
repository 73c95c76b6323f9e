import { createContext, useContext } from 'react'
import type { ChainModule } from '../core/chain/modules'
import type { DataOf, Fields } from '../core/read/Field'
import { requireCodecs } from '../forms/protobuf/requireCodecs'
import { type ActionDefinition, defineAction } from './defineAction'
import { type ChainSpec, safestSpelling } from './defineChainSpec'
import { Envelope, type EnvelopeData } from './inputs/Envelope'
import { useHasModule } from './lookups/useLocal'
import type { Action, ActionComponent, ActionOptions } from '../actionBase/types'

type Definition<F extends Fields> = ActionDefinition<F> &
  Pick<ChainSpec<F>, 'spellings'> & {
    /** The picker offers the action only where the chain has this module. */
    module?: ChainModule
    /** True where the component shows the signer among its own fields, and `signer` is not used. */
    showsSigner?: boolean
  }

/**
 * True for the messages of a Polytone account: a note cannot parse the native spellings of
 * staking or rewards.
 */
export const NeedsProtobufContext = createContext(false)

/** `defineAction` for a `defineChainSpec`. It adds the signer and the choice of spelling to the card. */
export function defineChainAction<F extends Fields>(
  options: ActionOptions,
  { module, spellings, showsSigner, Component, useDefaults = () => ({}), ...definition }: Definition<F>,
): Action<DataOf<F>> {
  const WithEnvelope: ActionComponent<DataOf<F>> = (props) => {
    const data = props.data as EnvelopeData
    if (data.spelling !== 'native') requireCodecs()
    return (
      <>
        <Component {...props} />
        <Envelope {...props} data={data} spellings={spellings} hideSigner={showsSigner} />
      </>
    )
  }

  return defineAction<F>(options, {
    category: 'chain',
    useOffered:
      module &&
      function useOffered() {
        return useHasModule(module)
      },
    ...definition,
    Component: WithEnvelope,
    useDefaults: () => ({
      spelling: useContext(NeedsProtobufContext) ? 'stargate' : safestSpelling(options, spellings),
      ...useDefaults(),
    }),
  })
}
