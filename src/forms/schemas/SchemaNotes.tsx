import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { parseJson } from '../../core/cosmos/json'
import { useDisplay } from '../../ui/DisplayContext'
import { Notice } from '../../ui/Notice'
import { describeFault, describeOrigin } from './describe'
import { firstFault } from './model/faults'
import type { MessageKind } from './model/readSchema'
import { NoteList, notesOf } from './NoteList'
import type { KnownSchema } from './useKnownSchema'
import { useLoadedSchema } from './useLoadedSchema'
import './schemas.css'

type Props = { fieldName: string; kind: MessageKind; known: KnownSchema; contract?: string }

/** What a schema says about the parts of a message, set apart from the message and marked as a claim. */
export default function SchemaNotes({ fieldName, kind, known, contract }: Props) {
  const { t } = useTranslation()
  const { bech32Prefix } = useDisplay()
  const message = parseJson(useWatch({ name: fieldName }) as string)
  const { schema, error } = useLoadedSchema(known.schema)
  const type = schema?.types[kind]
  if (error) return <p className="muted">{t('schemas.unusable', { reason: error })}</p>
  if (!type) return null

  const fault = firstFault(type, message, bech32Prefix)
  const notes = fault ? [] : notesOf({ ...type, description: undefined }, message, [], bech32Prefix)
  return (
    <div className="schema-notes">
      <p className="muted">
        {describeOrigin(schema, known)} {t('schemas.onlyAClaim')}
      </p>
      {fault && (
        <Notice tone="warning" code="schemaMismatch">
          {t('schemas.mismatch')} {describeFault(fault)}
        </Notice>
      )}
      <NoteList notes={notes} contract={kind === 'execute' ? contract : undefined} />
    </div>
  )
}
