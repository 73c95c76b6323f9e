import { FormProvider, useForm } from 'react-hook-form'
import type { Json } from '../../core/cosmos/json'
import { NestedActionsInput } from '../../editor/nested/NestedActionsInput'
import { SafeText } from '../../ui/SafeText'
import { summaryOf } from './describe'
import { partsOf, variantOf } from './model/faults'
import { holdsMessages, type Path, pathText, type SchemaType } from './model/SchemaType'
import { CalledContext, hasReading, ValueMeaning } from './ValueMeaning'

type Note = { path: Path; type: SchemaType; value: Json; summary: string }

/** `contract` is the one whose method the message calls. */
export function NoteList({ notes, contract = '' }: { notes: Note[]; contract?: string }) {
  return (
    <CalledContext.Provider value={contract}>
      {notes.map((note, index) => (
        <div key={index}>
          {note.path.length > 0 && (
            <code>
              <SafeText>{pathText(note.path)}</SafeText>
            </code>
          )}{' '}
          <ValueMeaning type={note.type} value={note.value} path={note.path} />{' '}
          <span className="muted">
            <SafeText>{note.summary}</SafeText>
          </span>
          {holdsMessages(note.type) && <MessagesReading value={note.value} />}
        </div>
      ))}
    </CalledContext.Provider>
  )
}

/** The parts of a message that have a reading or a description. */
export function notesOf(type: SchemaType, value: Json | undefined, path: Path, prefix: string): Note[] {
  if (value === undefined || value === null) return []
  if (type.kind === 'option')
    return notesOf({ ...type.inner, description: type.description }, value, path, prefix)
  const summary = summaryOf(type)
  const isWhole = hasReading(type, path) || holdsMessages(type)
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

/** A CosmosMsg, or a list of them, as cards. A schema does not say who will send them. */
function MessagesReading({ value }: { value: Json }) {
  const form = useForm<Record<string, unknown>>({ values: { nested: { msgs: [value].flat() } } })
  return (
    <FormProvider {...form}>
      <NestedActionsInput fieldName="nested" sender="" disabled />
    </FormProvider>
  )
}
