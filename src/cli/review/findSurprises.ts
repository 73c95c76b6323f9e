import { resolve } from 'node:path'
import * as z from 'zod/mini'
import { remoteReviews } from '../../core/abroad/Abroad'
import { eventAttribute } from '../../core/chain/events'
import { netChanges } from '../../core/fork/changes/values'
import { observed } from '../../core/fork/Rehearsal'
import { withDrift } from '../../core/review/effects/drift'
import type { BalanceChange } from '../../core/review/effects/Effects'
import { net } from '../../core/review/effects/readEffects'
import type { Review } from '../../core/review/Review'
import { userDir } from '../paths'
import { readJsonFile } from '../readConfigFile'

const expectationSchema = z.strictObject({
  balances: z.optional(
    z.array(
      z.strictObject({
        address: z.string(),
        denom: z.optional(z.string()),
        delta: z.optional(z.string().check(z.regex(/^[+-]?\d+$/))),
      }),
    ),
  ),
  contracts: z.optional(z.array(z.string())),
})

/** What may change. A balance with a `delta`, in base units, must change by just that. */
type Expectation = z.output<typeof expectationSchema>

export function readExpectation(path: string): Expectation {
  return readJsonFile(resolve(userDir(), path), (json) => {
    const { data, error } = expectationSchema.safeParse(json)
    if (data) return data
    const [issue] = error.issues
    const where =
      [...(issue?.path ?? []), ...(issue && 'keys' in issue ? issue.keys : [])].join('.') || 'the top level'
    throw new Error(
      `${where} does not fit { "balances": [{ "address", "denom", "delta" }], "contracts": [address] }, whose values are all text`,
    )
  })
}

/**
 * Each change that the expectation does not allow, and each change that it requires but that does not happen.
 */
export function findSurprises(review: Review, { balances = [], contracts = [] }: Expectation): string[] {
  const { effects, msgs, rehearsal } = review
  if (msgs.length === 0) return []
  if (!effects) return ['What would change is not known, so it cannot be compared']
  const reviews = [review, ...remoteReviews(review)]
  const isUntried = review.gaps.some(({ code }) => /^remote(Message|Call|Packet)$/.test(code))
  if (isUntried || reviews.some((one) => !one.effects))
    return ['What would change on another chain is not known, so it cannot be compared']
  const abroad = reviews.flatMap((one) => [
    ...(one === review ? [] : (one.effects?.balances ?? [])),
    ...arrivals(one),
  ])
  const surprisesIn = (atHome: BalanceChange[]) => balanceSurprises(summed([...atHome, ...abroad]), balances)
  const now = surprisesIn(effects.balances)
  const later = (observed(rehearsal)?.later ?? []).flatMap(({ block, drift }) =>
    surprisesIn(withDrift(effects, drift).balances)
      .filter((surprise) => !now.includes(surprise))
      .map((surprise) => `If it is executed at ${new Date(block.time).toISOString()}: ${surprise}`),
  )
  return [
    ...now,
    ...later,
    ...reviews
      .flatMap((one) => changedContracts(one) ?? touchedContracts(one))
      .filter((address) => !contracts.includes(address))
      .map((address) => `The contract ${address} may change`),
  ]
}

/** What transfers would credit at their far ends. */
function arrivals({ abroad }: Review): BalanceChange[] {
  return (abroad?.transfers ?? []).flatMap(({ arrival, receiver, amount }) =>
    arrival ? { address: receiver, token: arrival.token, delta: amount } : [],
  )
}

const summed = (changes: BalanceChange[]) =>
  net(changes.map(({ delta, ...one }) => ({ ...one, amount: BigInt(delta) })))

function balanceSurprises(changes: BalanceChange[], rules: NonNullable<Expectation['balances']>): string[] {
  const fits = (rule: (typeof rules)[number], change: BalanceChange) =>
    rule.address === change.address &&
    (rule.denom ?? change.token.denom) === change.token.denom &&
    BigInt(rule.delta ?? change.delta) === BigInt(change.delta)

  return [
    ...changes
      .filter((change) => !rules.some((rule) => fits(rule, change)))
      .map(({ address, token, delta }) => `The balance of ${address} changes by ${delta} ${token.denom}`),
    ...rules
      .filter((rule) => BigInt(rule.delta ?? 0) !== 0n && !changes.some((change) => fits(rule, change)))
      .map(({ address, denom = '', delta }) =>
        `The balance of ${address} does not change by ${delta} ${denom}`.trim(),
      ),
  ]
}

/**
 * The contracts whose storage, code or admin changed in the rehearsal, now or later. Undefined unless it ran
 * to its end and can be trusted.
 */
function changedContracts({ rehearsal }: Review): string[] | undefined {
  const seen = observed(rehearsal)
  const runs = seen ? [seen.now, ...seen.later] : []
  if (
    !(seen?.isCompared || seen?.isKeyless) ||
    seen.disagreement ||
    runs.some(({ outcome }) => outcome.name === 'stops')
  )
    return undefined
  return [...new Set(runs.flatMap(netChanges).map(({ contract }) => contract))]
}

const TOUCHING_EVENTS = ['execute', 'instantiate', 'migrate', 'sudo', 'update_contract_admin']

/**
 * Every contract that runs, by the chain's own events, other than for the module's call that
 * hands the DAO its list.
 */
function touchedContracts({ spans = [], sender }: Review): string[] {
  const events = spans.flatMap((span) => span.events)
  const touched = events.flatMap((event, index) => {
    const [address, next] = [eventAttribute(event, '_contract_address'), events[index + 1]]
    const isHandover =
      address === sender &&
      next?.type === 'wasm' &&
      eventAttribute(next, 'action') === 'execute_proposal_hook'
    return address && TOUCHING_EVENTS.includes(event.type) && !isHandover ? [address] : []
  })
  return [...new Set(touched)]
}
