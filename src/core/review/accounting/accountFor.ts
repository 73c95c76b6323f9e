import { distinctBy } from '../../cosmos/distinctBy'
import type { Finding } from '../../fork/Rehearsal'
import { FINDING_KINDS, lastingGain } from '../findingKinds'
import type { Evidence } from './Evidence'
import { findDeadlines } from './findDeadlines'
import { findGains, rolesMoved } from './findGains'
import { findGifts } from './findGifts'
import { findPayouts } from './findPayouts'
import { findPositionChanges, findStranded } from './findPositionChanges'
import { findSettings } from './findSettings'
import { findLastingRights } from './findLastingRights'
import { findTrades, minted } from './findTrades'
import { exchangeOf, isOurWallet } from './holdings'
import type { RunAccounts } from './OursInReview'

/**
 * Compares each change of one run with what its messages state, and reports what is left over. `withPrices`
 * is for the run now only, since a later run moves the clock and not the prices.
 */
export async function accountFor(
  evidence: Evidence,
  withPrices: boolean,
): Promise<{ findings: Finding[]; accounts: RunAccounts }> {
  const { actions, probes, sender } = evidence
  const rules = [
    findGains,
    findPositionChanges,
    findStranded,
    findDeadlines,
    findLastingRights,
    findPayouts,
    findGifts,
    ...(withPrices ? [findTrades] : []),
  ]
  const [found, settings] = await Promise.all([
    Promise.all(actions.flatMap((action) => rules.map(async (rule) => rule(evidence, action)))),
    Promise.all(actions.map((action) => findSettings(evidence, action))),
  ])
  const findings = [...saidOnce(found.flat()), ...settings.flatMap((one) => one.findings)]

  const exchanges = actions.map((action) => ({ action, ...exchangeOf(evidence, action) }))
  const spent = distinctBy(
    actions
      .flatMap(({ flows }) => flows)
      .filter(({ address, delta }) => delta < 0n && address !== sender && isOurWallet(evidence, address)),
    ({ address, token }) => `${address} ${token.denom}`,
  )
  const held = spent.map(async ({ address, token }) => ({
    address,
    denom: token.denom,
    amount: String((await probes.balance(0, address, token)) ?? 0n),
  }))
  const made = actions.flatMap(({ created }) => created.map(({ address }) => address))
  const moved = settings.flatMap((one) => one.settings)
  const count = (counts: number[]) => counts.reduce((total, one) => total + one, 0)
  const accounts = {
    contracts: [...evidence.ours.values()],
    called: [...new Set(actions.flatMap(({ called }) => [...called]))].filter((one) => !made.includes(one)),
    exchanged: exchanges.flatMap(({ action, paid, got, comesBack }) =>
      (comesBack ? paid : []).map((flow) => ({
        denom: flow.token.denom,
        isBurned: got.length > 0 && minted(action, flow) < 0n,
      })),
    ),
    held: await Promise.all(held),
    settings: moved,
    roles: actions.flatMap((action) => rolesMoved(evidence, action)),
    accounted: {
      payments: count(actions.map(({ statement }) => statement.transfers.length)),
      returns: count(exchanges.map(({ got, grown }) => got.length + Number(grown.length > 0))),
      settings: moved.length - count(settings.map((one) => one.findings.length)),
      records: count(settings.map(({ records }) => records)),
      created: count(
        actions.map(({ created }) => created.filter(({ address }) => evidence.ours.has(address)).length),
      ),
    },
  }
  return { findings, accounts }
}

/**
 * Removes repeated findings. A contract keeps indexes and snapshots beside an entry, and each
 * would raise one.
 */
export function saidOnce(findings: Finding[]): Finding[] {
  const rank = ({ code }: Finding) => (lastingGain(code) ? Object.keys(FINDING_KINDS).indexOf(code) : -1)
  const length = ({ params }: Finding) => params.field?.length ?? 0
  const placeOf = ({ position, params }: Finding) => `${position} ${params.contract ?? params.subject}`
  const gains = distinctBy(
    findings.filter((one) => rank(one) >= 0).toSorted((a, b) => rank(b) - rank(a) || length(b) - length(a)),
    (one) => `${placeOf(one)} ${one.params.party} ${one.code === 'adminHandedOver'}`,
  )
  const others = findings.filter((one) => rank(one) < 0)
  const losses = distinctBy(
    others.filter(({ code }) => code === 'positionLost'),
    placeOf,
  ).filter((loss) => ![...gains, ...others].some((one) => isInstead(one) && placeOf(one) === placeOf(loss)))
  // Where someone is credited with our payment, that finding says more than that we got nothing for it.
  const isSaid = (one: Finding) =>
    one.code === 'positionLost' ||
    (one.code === 'nothingInReturn' && gains.some((gain) => placeOf(gain) === placeOf(one)))
  return [...gains, ...losses, ...others.filter((one) => !isSaid(one))]
}

const isInstead = ({ code }: Finding) =>
  ['roleHandedOver', 'daoReplaced', 'positionMoved', 'unstatedPayout', 'roleGivenUp'].includes(code)
