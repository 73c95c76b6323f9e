import { memo, type ReactNode, useEffect, useRef } from 'react'
import { get, useFormContext, useFormState, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../core/cosmos/errorMessage'
import { useRefresh } from '../state/useRefresh'
import { Notice } from '../ui/Notice'
import { SafeText } from '../ui/SafeText'
import { CardFrame } from '../cards/CardFrame'
import type { ActionComponentProps, ActionKeyAndData, AnyAction } from '../actions/types'
import { useActions } from '../actions/useActions'
import type { DraftEncoder } from './DraftEncoder'
import { KeptValues } from './KeptValues'
import { LoadDefaults } from './LoadDefaults'
import './editorCard.css'
import type { DraftAction } from '../core/read/fieldValues'

export type ListCommands = {
  add(action: DraftAction): void
  duplicate(index: number): void
  move(from: number, to: number): void
  remove(index: number): void
}

type Props = {
  listName: string
  actionKey: string
  index: number
  isLast: boolean
  commands: ListCommands
  encoder: DraftEncoder
}

/** A card for editing. Its values live in the form, so they outlast a crash of its component. */
export const EditorCard = memo(function EditorCard(props: Props) {
  const { t } = useTranslation()
  const refresh = useRefresh()
  const { listName, actionKey, index, isLast, commands } = props
  const action = useActions().find(({ key }) => key === actionKey)
  const control = (name: string, symbol: ReactNode, onClick: (() => void) | false) => (
    <button
      type="button"
      className="quiet icon"
      aria-label={t(`editor.${name}`)}
      title={t(`editor.${name}`)}
      // Not `disabled`, which would drop the keyboard focus when a card reaches the end of the list.
      aria-disabled={!onClick}
      onClick={onClick || undefined}
    >
      {symbol}
    </button>
  )
  const remove = control('remove', '✕', () => commands.remove(index))
  const kept = <KeptValues name={`${listName}.${index}`} />

  if (!action) {
    return (
      <Notice tone="danger">
        <SafeText>{t('editor.unavailable', { key: actionKey })}</SafeText> {remove}
        {kept}
      </Notice>
    )
  }
  return (
    <CardFrame
      action={action}
      index={index}
      controls={
        <div className="card-controls">
          {control('moveUp', '↑', index > 0 && (() => commands.move(index, index - 1)))}
          {control('moveDown', '↓', !isLast && (() => commands.move(index, index + 1)))}
          {control('duplicate', <span className="sheets" />, () => commands.duplicate(index))}
          {remove}
        </div>
      }
      fallback={(error, retry) => (
        <Notice tone="danger">
          {t('editor.failed', { reason: errorMessage(error) })}{' '}
          <button type="button" onClick={() => void refresh().then(retry)}>
            {t('ui.tryAgain')}
          </button>
          {kept}
        </Notice>
      )}
    >
      <Body {...props} action={action} />
    </CardFrame>
  )
})

function Body({ listName, action, index, commands, encoder }: Props & { action: AnyAction }) {
  const name = `${listName}.${index}.data`
  const { getValues } = useFormContext()
  // This subscribes. Its own value lags a render behind a move, when it would be the neighbour's data.
  useWatch({ name })
  const data: unknown = getValues(name)
  const { errors } = useFormState({ name })
  const encode = action.useTransformToCosmos()
  useEffect(() => encoder.register(action.key, encode), [encoder, action.key, encode])

  const isNew = useRef(data === undefined && !getValues(`${listName}.${index}.restored`))
  const body = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (!isNew.current || data === undefined) return
    isNew.current = false
    body.current?.querySelector<HTMLElement>('input, select, textarea, button')?.focus()
  })

  if (data === undefined) return <LoadDefaults action={action} name={`${listName}.${index}`} />
  return (
    <div ref={body} className="card-fields">
      <action.Component
        fieldNamePrefix={`${name}.`}
        index={index}
        data={data as never}
        allActionsWithData={getValues(listName) as ActionKeyAndData[]}
        isCreating
        onRemove={() => commands.remove(index)}
        errors={(get(errors, name) ?? {}) as ActionComponentProps['errors']}
        addAction={commands.add}
      />
    </div>
  )
}
