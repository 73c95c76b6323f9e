import type { i18n } from 'i18next'
import { labelText, readableText, type TokenOf } from '../core/fork/changes/storageText'
import { isBookkeeping } from '../core/fork/changes/values'
import {
  type Call,
  type Observation,
  observed,
  type RehearsalRun,
  type RehearsalState,
} from '../core/fork/Rehearsal'
import { methodOf, nameOf } from '../core/fork/run/describeCall'
import { storageReader } from '../core/review/changes/leadingChanges'
import {
  drillPhrase,
  migrationPhrases,
  rehearsalPhrase,
  releasePhrase,
} from '../core/review/rehearsed/rehearsalText'
import type { Phrase } from '../core/review/reviewText'
import { inert } from './markdown'

type Say = (phrase: Phrase) => string

const timeText = (millis: number) => new Date(millis).toISOString()

/** A rehearsal as Markdown. Bookkeeping changes are only counted, since the JSON output has them. */
export function rehearsalLines(words: i18n, say: Say, rehearsal: RehearsalState, tokenOf: TokenOf): string[] {
  const { t } = words
  const status = say(rehearsalPhrase(rehearsal))
  const seen = observed(rehearsal)
  if (!seen) return [status]
  const { now, later, times, drill } = seen
  const runLines = (run: RehearsalRun) => actionLines(words, seen, run, tokenOf)
  const atTime = (time: number) => {
    const run = later.find(({ block }) => block.time === time)
    const id = run ? 'rehearsal.later.differs' : 'rehearsal.later.same'
    return ['', say({ id, values: { time: timeText(time) } }), ...(run ? ['', ...runLines(run)] : [])]
  }
  return [
    status,
    '',
    ...runLines(now),
    ...codeLines(say, seen),
    ...(seen.migrations ?? []).flatMap((migration) => [
      '',
      `${say({ id: 'migration.title', values: { contract: migration.contract } })}: ${migrationPhrases(migration).map(say).join(' ')}`,
    ]),
    ...times.flatMap(atTime),
    ...(drill ? ['', say(drillPhrase(drill))] : []),
    '',
    `${t('rehearsal.cannotProve.state')} ${t('rehearsal.cannotProve.code')}`,
  ]
}

function actionLines(words: i18n, seen: Observation, { actions }: RehearsalRun, tokenOf: TokenOf): string[] {
  const read = storageReader(seen)
  return actions.flatMap(({ call, changes }) => {
    const stored = changes
      .filter((change) => !isBookkeeping(change))
      .flatMap((change) =>
        read(change).map(({ label, before, after }) => {
          const field = labelText(words, label, tokenOf)
          const [old, next] = [before, after].map((value) => inert(readableText(words, value, tokenOf)))
          return `  - Stored in ${inert(change.contract)}, ${inert(field)}: ${old} → ${next}`
        }),
      )
    const folded = changes.filter(isBookkeeping).length
    return [
      ...callLines(call, ''),
      ...stored,
      ...(folded > 0 ? [`  - Changelogs and indexes: ${folded}`] : []),
    ]
  })
}

function callLines({ sender, msg, target, calls, failed, reason, skipped }: Call, indent: string): string[] {
  const route = [sender, target].flatMap((address) => (address ? [inert(address)] : [])).join(' → ')
  const fate =
    reason !== undefined ? `, fails: ${inert(reason)}` : failed ? ', undone' : skipped ? ', passed over' : ''
  return [
    `${indent}- ${route}: ${inert(methodOf(msg) ?? nameOf(msg))}${fate}`,
    ...calls.flatMap((call) => callLines(call, `${indent}  `)),
  ]
}

function codeLines(say: Say, { contracts, codes }: Observation): string[] {
  const ofContracts = Object.entries(contracts).map(([address, { label, name, version, admin, codeId }]) => {
    const stated = name === undefined ? '' : `, calls itself ${inert(`${name} ${version ?? ''}`.trim())}`
    return `- ${inert(address)}: ${inert(label)}${stated}, code ${codeId}, admin ${admin ? inert(admin) : 'none'}`
  })
  const ofCodes = Object.entries(codes).map(
    ([id, code]) =>
      `- Code ${id}, ${inert(code.checksum)}, uploaded by ${inert(code.uploader)}: ${say(releasePhrase(code))}`,
  )
  return ofCodes.length > 0 ? ['', 'The contracts and their code:', '', ...ofContracts, ...ofCodes] : []
}
