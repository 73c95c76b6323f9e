import { ArrowDown, ArrowUp, ChevronsDownUp, Copy, Pencil, X } from 'lucide-react'
import {
  type ClipboardEvent,
  memo,
  type MouseEventHandler,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from 'react'
import { get, useController, useFormContext, useFormState, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../core/cosmos/errorMessage'
import { stringifyJson } from '../core/cosmos/json'
import { useRefresh } from '../state/useRefresh'
import { Disclosure } from '../ui/Disclosure'
import { Notice } from '../ui/Notice'
import { SafeText } from '../ui/SafeText'
import { CardFrame } from '../cards/CardFrame'
import {
  type ActionComponentProps,
  type ActionKeyAndData,
  type AnyAction,
  CoreActionKey,
} from '../actionBase/types'
import { useActions } from '../actionBase/useActions'
import type { DraftEncoder } from './DraftEncoder'
import { fitToDefaults } from './fitToDefaults'
import { FoldedCard } from './FoldedCard'
import { FollowLive } from './live/FollowLive'
import { useFollower } from './live/useFollower'
import './editorCard.css'
import type { DraftAction } from '../core/read/fieldValues'
import { RecipientName } from './payments/RecipientName'

export type ListCommands = {
  add(action: DraftAction): void
  duplicate(index: number): void
  /** Takes rows that were pasted from a spreadsheet into a payment. */
  pasteRows?(text: string): void
  move(from: number, to: number): void
  remove(index: number): void
}

type Props = {
  listName: string
  actionKey: string
  index: number
  isLast: boolean
  /** True for a row of a table of payments. */
  isRow: boolean
  /** Each change of this folds or unfolds the card. */
  isAllFolded: boolean
  commands: ListCommands
  encoder: DraftEncoder
}

/** A card for editing. Its values live in the form, so they outlast a crash of its component. */
export const EditorCard = memo(function EditorCard(props: Props) {
  const { t } = useTranslation()
  const refresh = useRefresh()
  const { listName, actionKey, index, isLast, isRow, commands } = props
  const name = `${listName}.${index}`
  const { trigger } = useFormContext()
  const [wantsFolded, setFolded] = useState(false)
  const isFolded = wantsFolded && !isRow
  const action = useActions().find(({ key }) => key === actionKey)
  const control = (label: string, symbol: ReactNode, onClick: MouseEventHandler | false) => (
    <button
      type="button"
      className="quiet icon"
      aria-label={t(`editor.${label}`)}
      title={t(`editor.${label}`)}
      // Not `disabled`, which would drop the keyboard focus when a card reaches the end of the list.
      aria-disabled={!onClick}
      onClick={onClick || undefined}
    >
      {symbol}
    </button>
  )
  // Ignore the second click of a double click, which would land on the next card's button.
  const remove = control('remove', <X />, ({ detail }) => detail < 2 && commands.remove(index))
  const kept = <KeptValues name={name} />

  // Fold only a valid card: one with errors has no sentence to show.
  const fold = async (wanted: boolean) => setFolded(wanted && (await trigger(`${name}.data`)))
  const lastOrder = useRef(props.isAllFolded)
  useEffect(() => {
    if (lastOrder.current !== props.isAllFolded) void fold((lastOrder.current = props.isAllFolded) && !isRow)
  })

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain')
    if (actionKey !== CoreActionKey.Spend || !commands.pasteRows || !/[\t\n]/.test(text.trim())) return
    event.preventDefault()
    commands.pasteRows(text)
  }

  if (!action) {
    return (
      <Notice tone="danger">
        <SafeText>{t('editor.unavailable', { key: actionKey })}</SafeText> {remove}
        {kept}
      </Notice>
    )
  }
  return (
    <div className={isRow ? 'in-table' : undefined} onPaste={paste}>
      <CardFrame
        lead={isRow && <RecipientName fieldName={`${name}.data.to`} />}
        action={action}
        index={index}
        controls={
          <div className="card-controls">
            {!isRow &&
              control(
                isFolded ? 'unfold' : 'fold',
                isFolded ? <Pencil /> : <ChevronsDownUp />,
                () => void fold(!isFolded),
              )}
            {control('moveUp', <ArrowUp />, index > 0 && (() => commands.move(index, index - 1)))}
            {control('moveDown', <ArrowDown />, !isLast && (() => commands.move(index, index + 1)))}
            {control('duplicate', <Copy />, () => commands.duplicate(index))}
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
        <Body {...props} action={action} isFolded={isFolded} setFolded={setFolded} />
      </CardFrame>
    </div>
  )
})

type BodyProps = Props & { action: AnyAction; isFolded: boolean; setFolded(isFolded: boolean): void }

function Body({ listName, action, index, commands, encoder, isFolded, setFolded }: BodyProps) {
  const name = `${listName}.${index}.data`
  const { getValues } = useFormContext()
  // `useWatch` only subscribes. Its value lags a render behind a move, and would be the neighbour's data.
  useWatch({ name })
  const data: unknown = getValues(name)
  const { errors } = useFormState({ name })
  const encode = action.useTransformToCosmos()
  useEffect(() => encoder.register(action.key, encode), [encoder, action.key, encode])

  const hasErrors = get(errors, name) !== undefined
  useEffect(() => {
    if (hasErrors) setFolded(false)
  }, [hasErrors, setFolded])

  const isNew = useRef(data === undefined && !getValues(`${listName}.${index}.restored`))
  const body = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (!isNew.current || data === undefined) return
    isNew.current = false
    body.current?.querySelector<HTMLElement>('input, select, textarea, button')?.focus()
  })

  if (data === undefined) return <LoadDefaults action={action} name={`${listName}.${index}`} />
  return (
    <>
      {isFolded && <FoldedCard {...{ action, listName, index, data }} />}
      {/* Hidden and not removed, so that its boxes are still checked. */}
      <div ref={body} className="card-fields" hidden={isFolded}>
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
      {action.replaces && (
        <FollowLive action={action} name={`${listName}.${index}`} replaces={action.replaces} />
      )}
    </>
  )
}

/** Gives the action at `name` its first data. It may suspend. */
function LoadDefaults({ action, name }: { action: AnyAction; name: string }) {
  const defaults: unknown = action.useDefaults()
  useFollower(name, (valueAt) => {
    const item = valueAt(name) as DraftAction | undefined
    if (item?.key !== action.key || item.data !== undefined) return {}
    return { [`${name}.data`]: fitToDefaults(item.restored ?? {}, defaults ?? {}) }
  })
  return null
}

/** What was entered in the action at `name`, for copying out of a card that cannot be shown. */
function KeptValues({ name }: { name: string }) {
  const { t } = useTranslation()
  const action = useFormContext().getValues(name) as DraftAction | undefined
  const values = action?.data ?? action?.restored
  // No inputs can validate these values, so mark the action invalid: it is saved as it is,
  // and Preview is blocked.
  useController({ name: `${name}.shown`, rules: { validate: () => false } })
  if (values === undefined) return null
  return (
    <Disclosure summary={t('editor.kept')}>
      <div className="mono">
        <SafeText>{stringifyJson(values, 2)}</SafeText>
      </div>
    </Disclosure>
  )
}
