import { integerAt, objectAt, textAt } from '../../cosmos/readJson'
import type { Migration } from '../../fork/migration/Migration'
import { observed } from '../../fork/Rehearsal'
import type { Step } from '../../read/Step'
import type { Facts } from '../Review'
import { type Check, defineCheck, type Details } from './defineCheck'
import type { Warning } from './WarningCheck'

const migrationsOf = ({ rehearsal }: Facts) => observed(rehearsal)?.migrations ?? []

/**
 * New code is a caution once the rehearsal has tried it. It is a risk where it was not tried, or where the
 * DAO decides through that contract and the code is no known release.
 */
function judge({ msg, position, path }: Step, facts: Facts): Warning[] {
  const body = objectAt(msg, 'wasm', 'migrate')
  if (!body) return []
  const subject = textAt(body, 'contract_addr') ?? ''
  const named = integerAt(body, 'new_code_id')?.toString()
  const warn = (severity: Warning['severity'], params: Warning['params']) => [
    { code: 'migration', severity, path, params: { subject, ...params } },
  ]
  const seen = migrationsOf(facts).find(
    (one) =>
      one.position === position && one.contract === subject.toLowerCase() && one.to === (named ?? one.to),
  )
  const code = named ?? seen?.to
  if (!code) return warn('danger', { context: 'uploaded' })
  const { release, isNew } = observed(facts.rehearsal)?.codes[code] ?? {}
  // Codes are numbered in the order of their upload, so the code that was tried need not be
  // the one that gets this id.
  if (named && isNew) return warn('danger', { code, context: 'future' })
  if (seen?.isSameCode) return warn('info', { code, context: 'same' })
  if (seen && release?.source === 'checksum')
    return warn('warning', { code, context: 'release', name: `${release.name} ${release.version}` })
  const decides = [facts.sender, ...facts.ownContracts].includes(subject.toLowerCase())
  return warn(seen?.queries && !decides ? 'warning' : 'danger', named ? { code } : { context: 'uploaded' })
}

function broken(part: 'queries' | 'calls') {
  return (facts: Facts): Details[] =>
    migrationsOf(facts).flatMap(({ contract: subject, position, [part]: trial }: Migration) => {
      const [first] = trial?.broken ?? []
      const names = trial?.broken.map(({ name }) => name).join(', ')
      return first ? [{ path: [position], subject, names, reason: first.reason }] : []
    })
}

export const MIGRATION_CHECKS: Check[] = [
  { code: 'migration', find: (facts) => facts.steps.flatMap((step) => judge(step, facts)) },
  defineCheck('queriesStop', 'danger', broken('queries')),
  defineCheck('callsStop', 'danger', broken('calls')),
  defineCheck('methodsRemoved', 'warning', (facts) =>
    migrationsOf(facts).flatMap(({ contract: subject, position, methods }) =>
      methods?.removed.length ? [{ path: [position], subject, names: methods.removed.join(', ') }] : [],
    ),
  ),
  defineCheck('codeReplaced', 'danger', ({ replacedCode = [] }) => replacedCode),
]
