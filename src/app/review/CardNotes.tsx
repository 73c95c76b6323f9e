import { createContext, type ReactNode, useContext, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import type { CardSlots } from '../../cards/DecodedCard'
import type { DecodedAction } from '../../cards/useCards'
import { stringifyJson } from '../../core/cosmos/json'
import { observed } from '../../core/fork/Rehearsal'
import type { Change } from '../../core/review/changes/Change'
import type { Review } from '../../core/review/Review'
import type { EventSpan } from '../../core/review/simulation/SimulationResult'
import type { Warning } from '../../core/review/warnings/WarningCheck'
import { Disclosure } from '../../ui/Disclosure'
import { EventList } from '../../ui/EventList'
import { LazyActionAbroad, LazyActionRehearsal } from '../rehearsal/lazyParts'
import { ChangeTable } from './ChangeTable'
import { WarningText } from './PhraseText'
import { ChainRefusal } from './ChainRefusal'

type Notes = { warnings: Warning[]; changes: Change[]; span?: EventSpan }
type Props = { decoded: DecodedAction }

const NotesContext = createContext<{ review?: Review; byMessage: Notes[] }>({ byMessage: [] })

/** Sorts a review by message once, so that a card finds its part without a search. */
export function CardNotesProvider({ review, children }: { review?: Review; children: ReactNode }) {
  const value = useMemo(() => {
    const byMessage = review?.msgs.map((): Notes => ({ warnings: [], changes: [] })) ?? []
    for (const warning of review?.warnings ?? []) byMessage[warning.path[0] ?? -1]?.warnings.push(warning)
    for (const change of review?.changes ?? []) {
      if (change.basis !== 'superseded') byMessage[change.position]?.changes.push(change)
    }
    for (const span of review?.spans ?? []) {
      for (const notes of byMessage.slice(span.from, span.to + 1)) notes.span = span
    }
    return { review, byMessage }
  }, [review])
  return <NotesContext.Provider value={value}>{children}</NotesContext.Provider>
}

function useNotes({ position, msgs }: DecodedAction) {
  const { review, byMessage } = useContext(NotesContext)
  const end = position + msgs.length
  const holds = (index = -1) => index >= position && index < end
  return { review, notes: byMessage.slice(position, end), holds }
}

/** The failure and the warnings that belong to one card. */
export function CardAlerts({ decoded }: Props) {
  const { t } = useTranslation()
  const { review, notes, holds } = useNotes(decoded)
  const result = review?.simulation
  const warnings = notes.flatMap((one) => one.warnings)
  const distinct = [
    ...new Map(warnings.map((warning) => [warning.code + stringifyJson(warning.params), warning])),
  ]
  return (
    <>
      {result?.outcome === 'fails' && holds(result.position) && (
        <p className="notice danger">
          <strong>{t('review.simulation.failsHere')}</strong> <ChainRefusal reason={result.reason} />
        </p>
      )}
      {distinct.map(([key, warning]) => (
        <p key={key} className={`notice ${warning.severity}`} data-warning={warning.code}>
          <WarningText warning={warning} />
        </p>
      ))}
    </>
  )
}

function Lead({ decoded }: Props) {
  const { review, notes } = useNotes(decoded)
  const changes = notes.flatMap((one) => one.changes)
  return (
    <>
      <CardAlerts decoded={decoded} />
      {review && changes.map((change, index) => <ChangeTable key={index} change={change} review={review} />)}
    </>
  )
}

function Foot({ decoded }: Props) {
  const { review, notes, holds } = useNotes(decoded)
  const observation = observed(review?.rehearsal)
  return (
    <>
      {observation &&
        notes.map(({ changes }, index) => (
          <LazyActionRehearsal
            key={index}
            observation={observation}
            position={decoded.position + index}
            tables={changes}
          />
        ))}
      {review?.abroad && <LazyActionAbroad abroad={review.abroad} holds={holds} />}
      <Events decoded={decoded} />
    </>
  )
}

function Events({ decoded }: Props) {
  const { t } = useTranslation()
  const { review, notes, holds } = useNotes(decoded)
  const spans = [...new Set(notes.flatMap(({ span }) => span ?? []))]
  const events = spans.flatMap((span) => span.events)
  if (events.length === 0) return null
  const isShared = spans.some(({ from, to }) => !holds(from) || !holds(to))
  const kind = review?.stage.name === 'executed' ? 'real' : 'simulated'
  return (
    <Disclosure summary={t(`review.events.${kind}`, { count: events.length })}>
      {isShared && <p className="effect-detail">{t('review.events.shared')}</p>}
      <EventList events={events} />
    </Disclosure>
  )
}

export const REVIEW_SLOTS: CardSlots = { Lead, Foot }
