import type { Gap } from '../chain/gaps'
import { distinctBy } from '../cosmos/distinctBy'
import { stringifyJson } from '../cosmos/json'
import type { Review } from '../review/Review'
import { verdictOf } from '../review/verdict'
import { CONTROL_CHECKS } from '../review/warnings/control'
import { gravestFirst, type Warning } from '../review/warnings/WarningCheck'
import type { Abroad, Attempt, RemoteRun } from './Abroad'
import { ABROAD_CHECKS, fundingOf } from './abroadChecks'

const NOT_RUN = ['remoteMessage', 'remoteCall']
/**
 * The checks that go by a call's name. At home they would take our own accounts on another
 * chain for outsiders.
 */
const BY_NAME = CONTROL_CHECKS.map(({ code }) => code)

const isWithin = (path: number[] = [], outer: number[]) =>
  outer.every((index, depth) => path[depth] === index)

const subjectOf = ({ code, severity, path, params }: Warning) =>
  stringifyJson([code, severity, path, params.to])

/**
 * The review at home, with all that was found on other chains on the cards that cause it, under one verdict.
 */
export function withAbroad(home: Review, abroad: Abroad): Review {
  const attempts = abroad.runs.flatMap((run) =>
    run.attempts.map((attempt) => ({ run, attempt, isRace: fundingOf(abroad, run, attempt) !== undefined })),
  )
  const there = attempts.map(({ run, attempt, isRace }) => findingsOf(run, attempt, isRace))
  const statedIn = (some: typeof attempts) =>
    some.flatMap(({ attempt }) => attempt.paths.filter((path): path is number[] => (path?.length ?? 0) > 1))
  const tried = [
    ...statedIn(attempts),
    ...abroad.runs.flatMap(({ refused }) =>
      refused.map(({ path }) => path).filter(({ length }) => length > 1),
    ),
  ]
  const whole = statedIn(
    attempts.filter(({ attempt }) => !attempt.failure && attempt.review.gaps.length === 0),
  )

  const found = there.flatMap(({ warnings }) => warnings)
  const isSuperseded = (warning: Warning) =>
    (BY_NAME.includes(warning.code) && whole.some((outer) => isWithin(warning.path, outer))) ||
    (warning.path.length > 1 && found.some((one) => subjectOf(one) === subjectOf(warning)))
  const kept = home.warnings.filter((warning) => !isSuperseded(warning))
  // A plugin's check has seen the stated messages at home already.
  const isRepeated = ({ code, path, params: { text } }: Warning) =>
    text !== undefined &&
    kept.some((one) => one.code === code && one.path[0] === path[0] && one.params.text === text)
  const warnings = gravestFirst([
    ...kept,
    ...ABROAD_CHECKS.flatMap(({ find }) => find({ ...home, abroad })),
    ...found.filter((warning) => !isRepeated(warning)),
  ])

  const isOpen = ({ code, path }: Gap) =>
    !NOT_RUN.includes(code) || !tried.some((outer) => isWithin(path, outer))
  const gaps = distinctBy(
    [...abroad.gaps, ...home.gaps.filter(isOpen), ...there.flatMap((one) => one.gaps)],
    ({ code, subject, path, chain }) => stringifyJson([code, subject, path, chain]),
  )
  const runs = abroad.runs.map((run) => {
    const failed = attempts.filter((one) => one.run === run && one.attempt.failure)
    const waits = run.refused.length === 0 && failed.length > 0 && failed.every(({ isRace }) => isRace)
    return waits ? { ...run, outcome: 'waits' as const } : run
  })
  const failing = new Set(runs.filter(({ outcome }) => outcome === 'fails').map(({ chain }) => chain.name))
  const sentences = [...failing].map((chain) => ({
    section: 'abroad.summary',
    code: 'fails',
    params: { chain },
  }))
  const merged = {
    ...home,
    abroad: { ...abroad, runs, sentences: [...abroad.sentences, ...sentences] },
    warnings,
    gaps,
    unanswered: gaps.some(({ unanswered }) => unanswered),
  }
  return { ...merged, verdict: verdictOf(merged) }
}

/** An attempt's warnings and gaps, with their paths in the list at home. */
function findingsOf(
  { chain, attempts }: RemoteRun,
  attempt: Attempt,
  isRace: boolean,
): Pick<Review, 'warnings' | 'gaps'> {
  const { review, paths, failure } = attempt
  function placed<T extends Gap | Warning>(one: T): T[] {
    const [position, ...inner] = one.path ?? []
    // A finding that names no message is about the whole attempt. Keep only the last attempt's, which ran
    // just the packets that take effect.
    const outer =
      position === undefined ? (attempt === attempts.at(-1) ? attempt.path : null) : paths[position]
    if (!outer) return []
    return [{ ...one, path: outer.length > 1 ? [...outer, ...inner] : outer, chain: one.chain ?? chain.name }]
  }
  const saidOtherwise = ['failsOnFork', ...(isRace ? ['exceedsTreasury'] : [])]
  return {
    warnings: review.warnings.filter(({ code }) => !saidOtherwise.includes(code)).flatMap(placed),
    gaps: [
      ...review.gaps.flatMap(placed).map((gap) => ({ ...gap, isRemote: true })),
      // A list that failed for lack of funds that are on their way was not seen to its end, so it is a gap.
      ...(isRace && failure ? [{ code: 'remoteMessage', path: failure.path }] : []),
    ],
  }
}
