import type { UseFormReturn } from 'react-hook-form'
import type { DraftEncoder } from '../../editor/DraftEncoder'
import type { ProposalContent, ProposalOption } from '../../core/daos/proposal'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { msgShapeFault } from '../../core/cosmos/msgShape'
import { failingFields } from '../../ui/inputs/rules'
import type { DraftForm, FormPart } from './draftForm'
import type { DraftAction } from '../../core/read/fieldValues'

/** `msgs` is there once the action is complete. `memo` is a line that an import adds to the description. */
export type EncodedAction = { action: DraftAction; msgs?: CosmosMsg[]; memo?: string }
export type EncodedPart = { title: string; description: string; actions: EncodedAction[] }
export type EncodedForm = EncodedPart & { module?: string; options: EncodedPart[] }

type Form = Pick<UseFormReturn<DraftForm>, 'control' | 'getValues'>

const ACTION_NAME = /^(options\.\d+\.)?actions\.\d+/

/** Encodes every action of the form. It is too costly for each keystroke. */
export function encodeForm({ control, getValues }: Form, encoder: DraftEncoder): EncodedForm {
  const failing = new Set(failingFields({ control, getValues }).map((name) => ACTION_NAME.exec(name)?.[0]))
  const encodePart = ({ title, description, actions }: FormPart, prefix: string): EncodedPart => ({
    title,
    description,
    actions: actions.map((action, index) => {
      const encoded = encoder.encode(action)
      if ('error' in encoded) return { action }
      const isComplete =
        encoded.msgs === action.original ||
        (!failing.has(`${prefix}actions.${index}`) && !encoded.msgs.some((msg) => msgShapeFault(msg)))
      return isComplete ? { action, msgs: encoded.msgs } : { action }
    }),
  })
  const values = getValues()
  const options = values.options.map((option, index) => encodePart(option, `options.${index}.`))
  return { ...encodePart(values, ''), module: values.module, options }
}

/** What would be proposed, less the actions that are not complete. */
export function toContent(form: EncodedForm, hasOptions = false): ProposalContent {
  return hasOptions ? { ...toOption(form), msgs: [], options: form.options.map(toOption) } : toOption(form)
}

function toOption({ title, description, actions }: EncodedPart): ProposalOption {
  return { title, description, msgs: actions.flatMap(({ msgs = [] }) => msgs) }
}
