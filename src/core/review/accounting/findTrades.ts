import type { Finding } from '../../fork/Rehearsal'
import type { ActionEvidence, Evidence, Flow, Rerun } from './Evidence'
import { amountOf, finding, isLarge, shareOf } from './finding'
import { exchangeOf } from './holdings'
import { sum } from './quantities'

/** How much worse a rate may be than that of a tiny trade, and how much it may fall during the vote. */
const IMPACT_PERCENT = 15n
const WORSENED_PERCENT = 10n
/** Below this many base units, a rounding error would look like a change of price. */
const MEASURABLE = 100n

/** How much more or less of a token there is afterwards. */
export const minted = ({ flows }: Rerun, { token }: Flow) =>
  sum(flows.filter((one) => one.token.denom === token.denom).map(({ delta }) => delta))

const deltaIn = ({ flows }: Rerun, { address, token }: Flow) =>
  flows.find((one) => one.address === address && one.token.denom === token.denom)?.delta ?? 0n

/** Judges the price of an action in which we give tokens and get others. */
export async function findTrades(evidence: Evidence, action: ActionEvidence): Promise<Finding[]> {
  const { paid, got } = exchangeOf(evidence, action)
  const [[gives], [gets]] = [paid, got]
  if (!gives || !gets) return []
  if (paid.length > 1) return lopsided(evidence, action, paid)
  // Shares that are burned for their part of a pool have no price to compare.
  if (got.length > 1 || minted(action, gives) < 0n) return []

  const { probes } = evidence
  const { position, flows } = action
  const seller = flows.find(({ token, delta }) => token.denom === gets.token.denom && delta < 0n)
  const [stock, small, earlier] = await Promise.all([
    seller && probes.balance(position, seller.address, gets.token),
    probes.smaller(position),
    probes.whenProposed(position),
  ])
  /** What we would get for the same payment at the rate of another run. */
  const atRateOf = (other?: Rerun) => {
    const [given, gotten] = other ? [-deltaIn(other, gives), deltaIn(other, gets)] : [0n, 0n]
    return given > 0n && gotten >= MEASURABLE ? (gotten * -gives.delta) / given : undefined
  }
  const fallsShort = (of: bigint, percent: bigint) => (of - gets.delta) * 100n >= of * percent
  const params = { contract: seller?.address ?? gets.token.denom }
  const figures = {
    paid: amountOf(-gives.delta, gives.token),
    got: amountOf(gets.delta, gets.token),
    ...(seller && stock ? { share: shareOf(-seller.delta, stock) } : {}),
  }

  const [fair, promised] = [atRateOf(small), atRateOf(earlier)]
  const findings: Finding[] = []
  if (fair !== undefined && fallsShort(fair, IMPACT_PERCENT)) {
    const context = figures.share ? 'impact' : 'minted'
    const all = { ...figures, fair: amountOf(fair, gets.token) }
    findings.push(finding(action, 'costlyTrade', 'warning', { ...params, context }, all))
  } else if (
    fair === undefined &&
    seller &&
    stock &&
    -seller.delta < stock &&
    isLarge(-seller.delta, stock)
  ) {
    // No small trade could be compared, so judge by the share of the stock. Buying all of it is left out,
    // since a whole lot has a fixed price.
    findings.push(finding(action, 'costlyTrade', 'warning', params, figures))
  } else if (figures.share) findings.push(finding(action, 'trade', 'info', params, figures))
  if (promised !== undefined && fallsShort(promised, WORSENED_PERCENT)) {
    const all = { ...figures, earlier: amountOf(promised, gets.token) }
    findings.push(finding(action, 'tradeWorsened', 'warning', params, all))
  }
  return findings
}

/**
 * Reports an unbalanced deposit: a pool gives shares for the smaller side, and keeps the excess of the other.
 */
async function lopsided(evidence: Evidence, action: ActionEvidence, paid: Flow[]): Promise<Finding[]> {
  const sides = await Promise.all(
    paid.map(async ({ token }) => {
      const pool = action.flows.find((one) => one.token.denom === token.denom && one.delta > 0n)
      const stock = pool && (await evidence.probes.balance(action.position, pool.address, token))
      return pool && stock ? [{ ...pool, stock }] : []
    }),
  )
  const [most, least] = sides.flat().sort((a, b) => Number(b.delta * a.stock > a.delta * b.stock) || -1)
  if (!most || !least || most.address !== least.address) return []
  const matching = (least.delta * most.stock) / least.stock
  if (most.delta < matching * 2n) return []
  const figures = { paid: amountOf(most.delta, most.token), fair: amountOf(matching, most.token) }
  return [finding(action, 'lopsidedDeposit', 'warning', { contract: most.address }, figures)]
}
