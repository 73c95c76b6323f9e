import type { TFunction } from 'i18next'
import type { FieldValues, UseFormReturn } from 'react-hook-form'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { msgShapeFault } from '../../core/cosmos/msgShape'
import type { ProposalContent, ProposalOption } from '../../core/daos/proposal'
import type { DraftAction } from '../../core/read/fieldValues'
import type { DraftEncoder } from '../../editor/DraftEncoder'
import { rebaseForm } from '../../editor/live/useFollower'
import { failingFields } from '../../ui/inputs/rules'
import type { DraftForm, FormPart } from './draftForm'

/**
 * An action has either `msgs` or a `fault`, which is empty if its inputs already show the
 * error. An unedited import can have both, so that it is stored as it came. `memo` is a line
 * that an import adds to the description.
 */
export type EncodedAction = { action: DraftAction; msgs?: CosmosMsg[]; fault?: string; memo?: string }
export type EncodedPart = { title: string; description: string; actions: EncodedAction[] }
export type EncodedForm = EncodedPart & { module?: string; options: EncodedPart[] }

type Form<Values extends FieldValues> = Pick<UseFormReturn<Values>, 'control' | 'getValues' | 'setValue'>

const ACTION_NAME = /^(options\.\d+\.)?actions\.\d+/

/**
 * Rebases the form, and then validates and encodes every action, for both saving and signing. It is too
 * costly to run on each keystroke.
 */
export function encodeForm<Values extends FieldValues>(
  form: Form<Values>,
  encoder: DraftEncoder,
): EncodedForm {
  rebaseForm(form)
  const failing = new Set(failingFields(form).map((name) => ACTION_NAME.exec(name)?.[0]))

  function encodeAction(action: DraftAction, name: string): EncodedAction {
    const encoded = encoder.encode(action)
    if ('error' in encoded) return { action, fault: failing.has(name) ? '' : encoded.error }
    const { msgs } = encoded
    if (msgs === action.original) return { action, msgs, fault: failing.has(name) ? '' : undefined }
    const shape = msgs.map((msg) => msgShapeFault(msg)).find(Boolean)
    const fault = failing.has(name) ? '' : shape && `${shape.path} (${shape.expected})`
    return fault === undefined ? { action, msgs } : { action, fault }
  }
  const encodePart = ({ title = '', description = '', actions = [] }: Partial<FormPart>, prefix: string) => ({
    title,
    description,
    actions: actions.map((action, index) => encodeAction(action, `${prefix}actions.${index}`)),
  })
  const values: Partial<DraftForm> = form.getValues()
  const options = (values.options ?? []).map((option, index) => encodePart(option, `options.${index}.`))
  return { ...encodePart(values, ''), module: values.module, options }
}

/** What would be proposed, less the actions that are not complete. */
export function toContent(form: EncodedForm, hasOptions = false): ProposalContent {
  return hasOptions ? { ...toOption(form), msgs: [], options: form.options.map(toOption) } : toOption(form)
}

function toOption({ title, description, actions }: EncodedPart): ProposalOption {
  return { title, description, msgs: actions.flatMap(({ msgs = [] }) => msgs) }
}

/** What would be proposed. Throws at the first action that is not complete. */
export function toWholeContent(form: EncodedForm, hasOptions: boolean, t: TFunction): ProposalContent {
  for (const [option, { actions }] of (hasOptions ? form.options : [form]).entries()) {
    const index = actions.findIndex(({ fault }) => fault !== undefined)
    if (index < 0) continue
    const reason = actions[index]?.fault || t('compose.invalid')
    const where = { option: option + 1, number: index + 1, reason }
    throw new Error(t(hasOptions ? 'compose.cannotEncodeOption' : 'compose.cannotEncode', where))
  }
  return toContent(form, hasOptions)
}
