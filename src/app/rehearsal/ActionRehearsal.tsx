import { useTranslation } from 'react-i18next'
import { jsonAt } from '../../core/cosmos/json'
import { sendsOtherwise } from '../../core/fork/findings/findLater'
import {
  completedActions,
  type Observation,
  type RehearsalRun,
  type StateChange,
} from '../../core/fork/Rehearsal'
import { allCalls } from '../../core/fork/run/describeCall'
import type { Change } from '../../core/review/changes/Change'
import { isInTables } from '../../core/review/changes/leadingChanges'
import { migrationPhrases } from '../../core/review/rehearsed/rehearsalText'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { CallTree } from './CallTree'
import { CodeFacts } from './CodeFacts'
import { StorageChanges } from './StorageChanges'

/** `tables` are the changes that the card shows in a form of their own. */
type Props = { observation: Observation; position: number; tables: Change[] }

/** What one message did in the rehearsal, now and at the times at which it went differently. */
export function ActionRehearsal({ observation, position, tables }: Props) {
  const action = observation.now.actions[position]
  if (!action || !(action.call.failed || allCalls(action.call).some(({ msg }) => jsonAt(msg, 'wasm'))))
    return null
  const differs = (run: RehearsalRun) =>
    observation.findings.some((one) => one.at === run.block.time && one.position === position) ||
    sendsOtherwise(observation.now, run, position) ||
    (run.outcome.name !== 'succeeds' && run.outcome.position === position)
  const isShown = (change: StateChange) => isInTables(change, tables)

  return (
    <div className="stack tight rehearsed">
      <Run {...{ observation, position, isShown }} run={observation.now} />
      {observation.later.filter(differs).map((run) => (
        <div key={run.block.time} className="stack tight rehearsed-later">
          <strong>
            <Sentence id="rehearsal.later.at" values={{ time: <Time millis={run.block.time} /> }} />
          </strong>
          <Run {...{ observation, position, run }} />
        </div>
      ))}
      {observation.migrations
        ?.filter((one) => one.position === position)
        .map((migration) => (
          <p key={migration.contract} data-migration={migration.contract}>
            <Sentence
              id="migration.title"
              values={{ contract: <Address address={migration.contract} short /> }}
            />
            :{' '}
            {migrationPhrases(migration).map((phrase) => (
              <span key={phrase.id}>
                <Sentence {...phrase} />{' '}
              </span>
            ))}
          </p>
        ))}
      <CodeFacts call={action.call} observation={observation} />
    </div>
  )
}

type RunProps = Omit<Props, 'tables'> & { run: RehearsalRun; isShown?(change: StateChange): boolean }

function Run({ observation, run, position, isShown }: RunProps) {
  const { t } = useTranslation()
  const action = run.actions[position]
  if (!action) return null
  const isUnchanged =
    action.changes.length === 0 && position < completedActions(run) && run.outcome.name !== 'fails'
  return (
    <>
      {isUnchanged && <p className="effect-detail">{t('rehearsal.changes.none')}</p>}
      <StorageChanges changes={action.changes} observation={observation} isShown={isShown} />
      <Disclosure summary={t('rehearsal.calls.title', { count: allCalls(action.call).length })}>
        <CallTree calls={[action.call]} />
      </Disclosure>
    </>
  )
}
