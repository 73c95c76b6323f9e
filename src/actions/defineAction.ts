import { makeWasmMessage, type OpenedMsg } from '../core/cosmos/cosmosMsg'
import { type DataOf, type Fields, initialData, type Slots, slotsOf } from '../core/read/Field'
import { readTemplate, type Template, writeTemplate } from '../core/read/Shape'
import type { Action, ActionOptions, DecodedCosmosMsg } from './types'

type Generated =
  'label' | 'description' | 'useDefaults' | 'useTransformToCosmos' | 'useDecodedCosmosMsg' | 'mayMatch'

export type ActionDefinition<F extends Fields> = Omit<Action<DataOf<F>>, Generated | 'examples'> & {
  fields: F
  /** The message, stated once, with inner wasm messages as JSON. It serves for encoding and for decoding. */
  message: (slots: Slots<F>) => Template
  /** By default the strings `actions.<key>.about.label` and `actions.<key>.about.description`. */
  label?: string
  description?: string
  /** Starting values, such as live state. It may suspend. Fields left out get their initial value. */
  useDefaults?: () => Partial<DataOf<F>>
  /**
   * For a message whose shape proves too little: says whether the chain bears the reading out. It may suspend, and
   * gets undefined for a message of another shape.
   */
  useConfirmed?: (data: DataOf<F> | undefined) => boolean
  examples?: Partial<DataOf<F>>[]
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
  {
    fields,
    message,
    useDefaults = () => ({}),
    useConfirmed = () => true,
    examples,
    ...action
  }: ActionDefinition<F>,
): Action<DataOf<F>> {
  const template = message(slotsOf(fields))
  const complete = (data: Partial<DataOf<F>>) => ({ ...initialData(fields), ...data })

  function encode(data: DataOf<F>) {
    const written = writeTemplate(template, data)
    return (Array.isArray(written) ? written : [written]).map((msg) => makeWasmMessage(msg as OpenedMsg))
  }

  function useDecodedCosmosMsg(msg: OpenedMsg, following?: OpenedMsg[]): DecodedCosmosMsg<DataOf<F>> {
    const data = initialData(fields)
    const fits = readTemplate(template, msg, data, following)
    return useConfirmed(fits ? data : undefined) && fits ? { match: true, data } : { match: false }
  }

  return {
    ...action,
    label: action.label ?? t(`actions.${action.key}.about.label`),
    description: action.description ?? t(`actions.${action.key}.about.description`),
    keywords: action.keywords ?? t(`actions.${action.key}.about.keywords`, { defaultValue: '' }).split(' '),
    examples: examples?.map(complete),
    useDefaults: () => complete(useDefaults()),
    useTransformToCosmos: () => encode,
    useDecodedCosmosMsg,
    mayMatch: (msg) => readTemplate(template, msg, {}),
  }
}
