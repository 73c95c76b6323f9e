import type { Migration, MigrationTrial } from '../../fork/migration/Migration'
import type { CodeFacts, Drill, RehearsalState } from '../../fork/Rehearsal'
import { allCalls } from '../../fork/run/describeCall'
import type { Phrase } from '../reviewText'

/** A rehearsal's status in one sentence. Where it is unavailable or stops, the review's gap says why. */
export function rehearsalPhrase(rehearsal: RehearsalState): Phrase {
  if (rehearsal.status === 'running') return { id: `rehearsal.progress.${rehearsal.progress}`, values: {} }
  if (rehearsal.status === 'unavailable') return { id: 'rehearsal.status.unavailable', values: {} }
  const { status, height, isReplay, isCompared, isKeyless, now, earlier, disagreement } = rehearsal
  const skipped = new Set(
    now.actions.flatMap(({ call }) => allCalls(call)).flatMap((call) => call.skipped ?? []),
  )
  const alone = !isKeyless ? 'uncompared' : skipped.size > 0 ? 'keylessSkipped' : 'keyless'
  const partial = now.outcome.name === 'stops' ? 'stopped' : isCompared ? 'skipped' : alone
  const replayed = earlier === 'replayed' ? 'replayedAfterOthers' : 'replayed'
  const usual = status === 'partial' ? partial : isReplay ? replayed : 'confirmed'
  const name = disagreement ? 'disagrees' : earlier === 'leftOut' ? 'replayedWithoutOthers' : usual
  return {
    id: `rehearsal.status.${name}`,
    values: { height: String(height), skipped: [...skipped].join(', ') },
  }
}

export function drillPhrase(drill: Drill): Phrase {
  if (drill.name === 'passed') return { id: 'rehearsal.drill.passed', values: {} }
  return drill.name === 'lockout'
    ? { id: `review.warnings.drillLockout_${drill.step}`, values: { reason: drill.reason } }
    : { id: `rehearsal.drill.reasons.${drill.reason}`, values: {} }
}

/** Which release the code is, and whose word that is. */
export function releasePhrase({ release }: Pick<CodeFacts, 'release'>): Phrase {
  const name = [release?.name, release?.version].filter(Boolean).join(' ')
  return { id: `rehearsal.code.release.${release?.source ?? 'none'}`, values: { name } }
}

/** What the rehearsal found out about a change of code, and what it could not try. */
export function migrationPhrases({ isSameCode, methods, queries, calls }: Migration): Phrase[] {
  const say = (name: string, values: Phrase['values'] = {}) => ({ id: `migration.${name}`, values })
  const tried = (name: string, { worked, broken }: MigrationTrial) =>
    say(name, { worked: String(worked), broken: String(broken.length) })
  const changed = Object.entries(methods ?? {}).flatMap(([name, names]) =>
    names.length > 0 ? [say(name, { names: names.join(', ') })] : [],
  )
  return [
    ...(changed.length > 0 ? changed : [say(isSameCode ? 'same' : methods ? 'sameMethods' : 'noMethods')]),
    queries ? tried('queries', queries) : say('noQueries'),
    calls ? tried('calls', calls) : say('noCalls'),
  ]
}
