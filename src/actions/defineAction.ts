import type { OpenedMsg } from '../core/cosmos/cosmosMsg'
import { loadedCodecs } from '../core/cosmos/protobuf/loadCodecs'
import type { ActionSpec } from '../core/read/ActionSpec'
import type { DataOf, Fields } from '../core/read/Field'
import { isProtobuf } from '../core/read/OpenedList'
import { toReader } from '../core/read/Reader'
import { requireCodecs } from '../forms/protobuf/requireCodecs'
import { confirmingHook } from '../actionBase/confirmed'
import { rememberReader } from '../actionBase/readerOf'
import type { Action, ActionOptions, DecodedCosmosMsg } from '../actionBase/types'

type Generated =
  'label' | 'description' | 'useDefaults' | 'useTransformToCosmos' | 'useDecodedCosmosMsg' | 'mayMatch'

export type ActionDefinition<F extends Fields> = Omit<Action<DataOf<F>>, Generated | 'examples'> &
  ActionSpec<F> & {
    /** By default the strings `actions.<key>.about.label` and `actions.<key>.about.description`. */
    label?: string
    description?: string
    /** Starting values, such as live state. It may suspend. Fields left out get their initial value. */
    useDefaults?: () => Partial<DataOf<F>>
    /**
     * `confirm` as a hook, which only a page can run. It may suspend, and gets undefined for
     * a message of another shape.
     */
    useConfirmed?: (data: DataOf<F> | undefined) => boolean
  }

/**
 * Builds an action's three hooks from its fields and one template of its message.
 *
 * @example
 * defineAction(options, {
 *   key: 'resetCounter', Icon: GearEmoji, Component,
 *   fields: { contract: wire.text(), count: wire.integer() },
 *   message: ({ contract, count }) => wasmExecute(contract, { reset: { count } }),
 * })
 */
export function defineAction<F extends Fields>(
  { t }: ActionOptions,
  { useDefaults = () => ({}), useConfirmed, ...definition }: ActionDefinition<F>,
): Action<DataOf<F>> {
  const { fields, message, confirm, children, facts, explains, examples, readsProtobuf, ...parts } =
    definition
  const { key } = parts
  const reader = toReader({ key, fields, message, confirm, children, facts, explains, readsProtobuf })
  const useIsConfirmed = useConfirmed ?? (confirm ? confirmingHook(confirm) : () => true)
  // A form that can start in a native spelling loads the codecs only if its author switches to protobuf.
  const isAlwaysProtobuf = readsProtobuf && fields.spelling?.initial !== 'native'

  const action: Action<DataOf<F>> = {
    ...parts,
    label: parts.label ?? t(`actions.${key}.about.label`),
    // Only the editor reads these two, and most of their strings arrive with its script,
    // after the action was made.
    get description() {
      return parts.description ?? t(`actions.${key}.about.description`)
    },
    get keywords() {
      return parts.keywords ?? t(`actions.${key}.about.keywords`, { defaultValue: '' }).split(' ')
    },
    examples: examples?.map(reader.complete),
    useDefaults: () => reader.complete(useDefaults()),
    useTransformToCosmos() {
      if (isAlwaysProtobuf) requireCodecs()
      return reader.encode
    },
    useDecodedCosmosMsg(msg: OpenedMsg, following?: OpenedMsg[]): DecodedCosmosMsg<DataOf<F>> {
      if (readsProtobuf && isProtobuf(msg)) requireCodecs()
      const data = reader.decode(msg, following)
      return useIsConfirmed(data) && data ? { match: true, data } : { match: false }
    },
    mayMatch: (msg) => (readsProtobuf && isProtobuf(msg) && !loadedCodecs()) || reader.mayMatch(msg),
  }
  if (!useConfirmed) rememberReader(action, reader)
  return action
}
