import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { type Json, parseJson } from '../../core/cosmos/json'
import { useDisplay } from '../../ui/DisplayContext'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { describeFault, describeOrigin, summaryOf } from './describe'
import { MessagesReading } from './MessagesReading'
import { firstFault, partsOf, variantOf } from './model/faults'
import type { MessageKind } from './model/readSchema'
import { holdsMessages, type Path, pathText, type SchemaType } from './model/SchemaType'
import { hasReading, Reading } from './Reading'
import type { KnownSchema } from './useKnownSchema'
import { useLoadedSchema } from './useLoadedSchema'
import './schemas.css'

type Note = { path: Path; type: SchemaType; value: Json; summary: string }

type Props = { fieldName: string; kind: MessageKind; known: KnownSchema }

/** What a schema says about the parts of a message, set apart from the message and marked as a claim. */
export default function SchemaNotes({ fieldName, kind, known }: Props) {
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
      {notes.map((note, index) => (
        <div key={index}>
          {note.path.length > 0 && (
            <code>
              <SafeText>{pathText(note.path)}</SafeText>
            </code>
          )}{' '}
          <Reading type={note.type} value={note.value} />{' '}
          <span className="muted">
            <SafeText>{note.summary}</SafeText>
          </span>
          {holdsMessages(note.type) && <MessagesReading value={note.value} />}
        </div>
      ))}
    </div>
  )
}

function notesOf(type: SchemaType, value: Json | undefined, path: Path, prefix: string): Note[] {
  if (value === undefined || value === null) return []
  if (type.kind === 'option')
    return notesOf({ ...type.inner, description: type.description }, value, path, prefix)
  const summary = summaryOf(type)
  const isWhole = hasReading(type) || holdsMessages(type)
  const own = isWhole || summary ? [{ path, type, value, summary }] : []
  if (isWhole) return own

  const variant = type.kind === 'choice' ? variantOf(type, value, prefix) : undefined
  if (!variant) {
    const inner = partsOf(type, value).flatMap((part) =>
      part.type ? notesOf(part.type, part.value, [...path, part.step], prefix) : [],
    )
    return [...own, ...inner]
  }
  // A variant's description is about its key, where it has one.
  const inner = notesOf(variant.type, value, path, prefix)
  const isKeyed = partsOf(variant.type, value).some(({ step }) => step === variant.name)
  return [
    ...own,
    ...inner.map((note) =>
      isKeyed && note.path === path ? { ...note, path: [...path, variant.name] } : note,
    ),
  ]
}
