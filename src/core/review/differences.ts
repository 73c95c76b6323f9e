import type { Gap } from '../chain/gaps'
import { type CosmosMsg, openMsg } from '../cosmos/cosmosMsg'
import { type JsonObject, sameJson, stringifyJson } from '../cosmos/json'
import type { Deposit } from '../daos/types'
import { changedFields, type FieldChange } from './changes/changedFields'
import type { BalanceChange } from './effects/Effects'
import type { Review } from './Review'
import type { SimulationResult } from './simulation/SimulationResult'
import type { Param, Warning } from './warnings/WarningCheck'

/** One way in which a list, or its review, is no longer what a user was shown. */
export type Difference =
  | ({ kind: 'message' | 'setting'; position: number } & FieldChange)
  | { kind: 'warning' | 'warningGone'; warning: Warning }
  | { kind: 'gap'; gap: Gap }
  | { kind: 'outcome'; result: SimulationResult }
  | ({ kind: 'balance'; shown: string } & BalanceChange)
  | { kind: 'effects' }
  | { kind: 'deposit'; before?: Deposit; after?: Deposit }
  | { kind: 'status'; status: string }

/**
 * A change of up to this much is ignored. Prices and vests move in every block, and nobody
 * could otherwise sign.
 */
const TOLERANCE_PERCENT = 1n
/**
 * A change of up to one part in this many of the largest amount is ignored too. A new vest pays little at
 * first, and so grows by a large percentage with each block.
 */
const DUST_PARTS = 10_000n

/**
 * What a signature would put on chain: a list, and the deposit that proposing it takes or its
 * proposal's status.
 */
export type ToBeSigned = { msgs: CosmosMsg[]; deposit?: Deposit; status?: string }

/**
 * Identifies which value differs, without its new value, so that one that keeps moving is recognised.
 * Undefined for differences that cannot recur with every block.
 */
export function subjectOf(one: Difference): string | undefined {
  if (one.kind === 'message' || one.kind === 'setting')
    return stringifyJson([one.kind, one.position, one.path])
  if (one.kind === 'balance') return stringifyJson([one.address, one.token.denom])
  if (one.kind !== 'warning') return one.kind === 'effects' ? one.kind : undefined
  const { code, severity, path, params } = one.warning
  return stringifyJson([code, severity, path]) + stringifyJson(params).replace(/\d[\d.,]*/g, '')
}

export function signedDifferences(shown: ToBeSigned, now: ToBeSigned): Difference[] {
  const fields = Array.from({ length: Math.max(shown.msgs.length, now.msgs.length) }).flatMap((_, position) =>
    changedFields(bodyOf(shown.msgs[position]), bodyOf(now.msgs[position])).map(
      (field) => ({ kind: 'message', position, ...field }) as const,
    ),
  )
  const [before, after] = [shown.deposit, now.deposit]
  return sameJson([before], [after]) ? fields : [...fields, { kind: 'deposit', before, after }]
}

function bodyOf(msg: CosmosMsg = {}): JsonObject {
  const result = openMsg(msg)
  return 'opened' in result ? result.opened : msg
}

/** What `now` says that `shown` did not. Notes do not count, and neither does a gap that has closed. */
export function reviewDifferences(shown: Review | undefined, now: Review): Difference[] {
  const { simulation } = now
  const isNewOutcome =
    simulation &&
    !sameJson(outcomeOf(shown?.simulation ?? { outcome: 'succeeds', spans: [] }), outcomeOf(simulation))
  const gaps = now.gaps.filter((gap) => !shown?.gaps.some((one) => gapKey(shown, one) === gapKey(now, gap)))
  return [
    ...(isNewOutcome ? [{ kind: 'outcome', result: simulation } as const] : []),
    ...warningsOnlyIn(now, shown).map((warning) => ({ kind: 'warning', warning }) as const),
    ...(shown ? warningsOnlyIn(shown, now) : [])
      .filter(({ code }) => !warningsOnlyIn(now, shown).some((one) => one.code === code))
      .map((warning) => ({ kind: 'warningGone', warning }) as const),
    ...gaps.map((gap) => ({ kind: 'gap', gap }) as const),
    ...(shown ? [...effectDifferences(shown, now), ...settingDifferences(shown, now)] : []),
  ]
}

const outcomeOf = (result: SimulationResult) => [result.outcome, 'position' in result && result.position]

const gapKey = (review: Review, { code, subject, path }: Gap) => keyIn(review, [code, subject, path])

/**
 * A value as text for comparing. New contracts are replaced by their number in the list, since their
 * addresses change whenever anyone else creates a contract first.
 */
function keyIn({ effects }: Review, value: unknown): string {
  const created = effects?.contracts.filter(({ kind }) => kind === 'instantiate') ?? []
  return created.reduce((text, { address }, at) => text.replaceAll(address, `#${at}`), stringifyJson(value))
}

function warningsOnlyIn(review: Review, other?: Review): Warning[] {
  const isSameParam = (a: Param | undefined, b: Param | undefined, theirs: Review) => {
    if (typeof a !== 'object' || typeof b !== 'object') return keyIn(review, [a]) === keyIn(theirs, [b])
    if ('amount' in a && 'amount' in b)
      return (
        keyIn(review, a.token.denom) === keyIn(theirs, b.token.denom) &&
        isNear(a.amount, b.amount, mostMoved(review, a.token.denom))
      )
    if ('part' in a && 'part' in b) {
      const [mine, others] = [BigInt(a.total), BigInt(b.total)]
      return isNear(BigInt(a.part) * others, BigInt(b.part) * mine, mine * others)
    }
    // A time that is counted from the latest block differs at each reading.
    return 'time' in a || 'seconds' in a || keyIn(review, a) === keyIn(theirs, b)
  }
  return review.warnings.filter(
    ({ code, severity, path, params }) =>
      severity !== 'info' &&
      !other?.warnings.some(
        (one) =>
          sameJson([one.code, one.severity, one.path], [code, severity, path]) &&
          Object.keys({ ...params, ...one.params }).every((name) =>
            isSameParam(params[name], one.params[name], other),
          ),
      ),
  )
}

function effectDifferences(shown: Review, now: Review): Difference[] {
  if (!shown.effects || !now.effects) return []
  const balancesOf = (review: Review) =>
    new Map(review.effects?.balances.map((one) => [keyIn(review, [one.address, one.token.denom]), one]))
  const [before, after] = [balancesOf(shown), balancesOf(now)]
  const balances = [...new Map([...before, ...after])].flatMap(([key, change]) => {
    const [was, delta] = [before.get(key)?.delta ?? '0', after.get(key)?.delta ?? '0']
    // Rewards grow with every block, so a difference that only gives the sender more is ignored.
    const isMoreIncome =
      change.address === now.sender
        ? BigInt(delta) > BigInt(was)
        : BigInt(delta) < BigInt(was) && BigInt(was) <= 0n
    return isMoreIncome || isNear(was, delta, mostMoved(shown, change.token.denom))
      ? []
      : { kind: 'balance' as const, ...change, shown: was, delta }
  })
  const isSameOtherwise =
    keyIn(shown, { ...shown.effects, balances: [] }) === keyIn(now, { ...now.effects, balances: [] }) &&
    !differsAbroad(shown, now)
  return isSameOtherwise ? balances : [...balances, { kind: 'effects' }]
}

/**
 * Whether the effects on another chain are new or different. A run that is gone already shows
 * as a gap or a warning.
 */
function differsAbroad(shown: Review, now: Review): boolean {
  return (now.abroad?.runs ?? []).some(({ account, review }) => {
    const earlier = shown.abroad?.runs.find((one) => one.account === account)?.review
    return review?.effects && (!earlier?.effects || effectDifferences(earlier, review).length > 0)
  })
}

/** The values that the list would overwrite. */
function settingDifferences(shown: Review, now: Review): Difference[] {
  return now.changes.flatMap(({ position, path, contract, kind, before }) => {
    const earlier = shown.changes.find((one) =>
      sameJson([one.path, one.contract, one.kind], [path, contract, kind]),
    )
    const fields = earlier ? changedFields(earlier.before, before) : []
    return fields.map((field) => ({ kind: 'setting', position, ...field }) as const)
  })
}

const size = (value: bigint) => (value < 0n ? -value : value)

function mostMoved({ effects }: Review, denom: string): bigint {
  const sizes = effects?.balances.map(({ token, delta }) =>
    token.denom === denom ? size(BigInt(delta)) : 0n,
  )
  return sizes?.reduce((most, one) => (one > most ? one : most), 0n) ?? 0n
}

function isNear(shown: string | bigint, now: string | bigint, whole: bigint): boolean {
  const gap = size(BigInt(now) - BigInt(shown))
  return gap * 100n <= size(BigInt(shown)) * TOLERANCE_PERCENT || gap * DUST_PARTS <= whole
}
