import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { parseJson } from '../../../core/cosmos/json'
import type { InferRequest } from '../../../core/infer/inferJob'
import { useDisplay } from '../../../ui/DisplayContext'
import { firstFault } from '../model/faults'
import { NoteList, notesOf } from '../NoteList'
import '../schemas.css'
import { useInferred } from './useInferred'

/**
 * What the contract's own code says about the parts of a message. Whether the message fits is the
 * simulation's to say.
 */
export default function InferredNotes({
  question,
  fieldName,
}: {
  question: InferRequest
  fieldName: string
}) {
  const { t } = useTranslation()
  const { bech32Prefix } = useDisplay()
  const message = parseJson(useWatch({ name: fieldName }) as string)
  const { type } = useInferred(question)
  const notes =
    type && !firstFault(type, message, bech32Prefix) ? notesOf(type, message, [], bech32Prefix) : []
  if (notes.length === 0) return null
  return (
    <div className="schema-notes" data-form="inferred">
      <NoteList notes={notes} contract={question.kind === 'execute' ? question.contract : undefined} />
      <p className="muted">
        {t('schemas.origin.inferred')} {t('schemas.onlyAClaim')}
      </p>
    </div>
  )
}
