import { useTranslation } from 'react-i18next'
import { netChanges } from '../../core/fork/changes/values'
import type { Observation } from '../../core/fork/Rehearsal'
import { allCalls } from '../../core/fork/run/describeCall'
import { drillPhrase } from '../../core/review/rehearsed/rehearsalText'
import { Disclosure } from '../../ui/Disclosure'
import { Fact } from '../../ui/Fact'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { CallTree } from './CallTree'
import { StorageChanges } from './StorageChanges'

/** What the whole list did in the rehearsal. */
export function RehearsalSummary({ observation }: { observation: Observation }) {
  const { t } = useTranslation()
  const { now, later, times, drill } = observation
  const changes = now.outcome.name === 'fails' ? [] : netChanges(now)
  const calls = now.actions.map(({ call }) => call)

  return (
    <>
      {calls.length > 0 && (
        <Fact label={t('rehearsal.title')}>
          {changes.length > 0 && (
            <Disclosure summary={t('rehearsal.changes.all')}>
              <div className="stack tight">
                <StorageChanges changes={changes} observation={observation} />
              </div>
            </Disclosure>
          )}
          <Disclosure summary={t('rehearsal.calls.title', { count: calls.flatMap(allCalls).length })}>
            <CallTree calls={calls} />
          </Disclosure>
        </Fact>
      )}
      {times.length > 0 && (
        <Fact label={t('rehearsal.later.title')}>
          {times.map((millis) => (
            <div key={millis}>
              <Sentence
                id={
                  later.some(({ block }) => block.time === millis)
                    ? 'rehearsal.later.differs'
                    : 'rehearsal.later.same'
                }
                values={{ time: <Time millis={millis} /> }}
              />
            </div>
          ))}
        </Fact>
      )}
      {drill && (
        <Fact label={t('rehearsal.drill.title')}>
          <span data-drill={drill.name}>
            <Sentence {...drillPhrase(drill)} />
          </span>
        </Fact>
      )}
    </>
  )
}
