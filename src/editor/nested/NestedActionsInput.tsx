import { createContext, lazy, Suspense, useContext } from 'react'
import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { useDisplay } from '../../ui/DisplayContext'
import type { InputProps } from '../../ui/inputs/useInput'
import { JsonView } from '../../ui/JsonView'
import { Notice } from '../../ui/Notice'
import { useShown } from '../../ui/Shown'
import { Skeleton } from '../../ui/Skeleton'
import { MessageCards } from '../../cards/MessageCards'
import { RemoteScopeContext, SenderScope } from './SenderScope'
import type { NestedActions } from '../../core/read/fieldValues'

const NestedEditor = lazy(() => import('./NestedEditor'))

/** The deepest nesting that is shown as cards. Deeper ones would be too narrow to read. */
const MAX_NESTING = 6

const DepthContext = createContext(0)

type Props = Pick<InputProps, 'fieldName' | 'label' | 'disabled'> & {
  /** Who will send the nested messages. */
  sender: string
  /** True where they run on another chain. */
  remote?: boolean
  /**
   * The connection or the Polytone note that leads there, so that the cards can use that
   * chain's names and tokens.
   */
  via?: string
}

/** Edits or shows a `wire.messages()` field as cards. */
export function NestedActionsInput({ fieldName, label, disabled, sender, remote = false, via }: Props) {
  const { t } = useTranslation()
  useShown(fieldName)
  const depth = useContext(DepthContext) + 1
  const msgs = (useWatch({ name: `${fieldName}.msgs` }) as NestedActions['msgs']) ?? []
  const RemoteScope = useContext(RemoteScopeContext)
  // Inside messages for a chain that was not read, `via` belongs to that chain and cannot be
  // followed from here.
  const isFollowed = useDisplay().bech32Prefix !== ''
  const cards = disabled ? <MessageCards msgs={msgs} /> : <NestedEditor fieldName={fieldName} />

  return (
    <section className="nested">
      <div className="input-label">{label}</div>
      {disabled && msgs.length === 0 && <em className="muted">{t('ui.none')}</em>}
      {depth > MAX_NESTING ? (
        <>
          <Notice tone="warning" code="nestedTooDeep">
            {t('card.tooDeep', { max: MAX_NESTING })}
          </Notice>
          <JsonView value={msgs} />
        </>
      ) : (
        <DepthContext.Provider value={depth}>
          <Suspense fallback={<Skeleton />}>
            {/* Actions encode for their sender, so another sender needs another editor. */}
            {remote && via && isFollowed && RemoteScope ? (
              <RemoteScope key={via} via={via} sender={sender} isEditing={!disabled}>
                {cards}
              </RemoteScope>
            ) : (
              <SenderScope key={sender} sender={sender} remote={remote}>
                {cards}
              </SenderScope>
            )}
          </Suspense>
        </DepthContext.Provider>
      )}
    </section>
  )
}
