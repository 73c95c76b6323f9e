import { stringifyJson } from '../../cosmos/json'
import { type TokenRef, undescribedToken } from '../../cosmos/token'
import { type Finding, observed } from '../../fork/Rehearsal'
import { unexplained } from '../accounting/unexplained'
import type { Facts } from '../Review'
import type { Param, Warning } from '../warnings/WarningCheck'
import { settingValues } from './settingValues'

const keyOf = ({ code, path, params }: Warning) => stringifyJson([code, path, params])

/** The checks' warnings for a later time, less those that hold now. */
export function onlyLater(now: Warning[], later: Warning[], at?: number): Warning[] {
  const known = new Set(now.map(keyOf))
  return later.filter((warning) => !known.has(keyOf(warning))).map((warning) => ({ ...warning, at }))
}

export function tokensOf(findings: Finding[]): TokenRef[] {
  return findings.flatMap(({ figures = {} }) =>
    Object.values(figures).flatMap((one) => ('token' in one ? one.token : [])),
  )
}

/** The rehearsal's own findings, except those that a card explains or that a check already reports. */
export function rehearsalWarnings(facts: Facts, checked: Warning[]): Warning[] {
  const seen = observed(facts.rehearsal)
  const describe = (figure: NonNullable<Finding['figures']>[string]): Param =>
    'token' in figure
      ? { ...figure, token: facts.tokens.get(figure.token.denom)?.token ?? undescribedToken(figure.token) }
      : figure
  return (seen ? unexplained(facts, seen) : [])
    .filter((finding) => !checked.some((warning) => says(warning, finding)))
    .map(({ position, params: { step, ...params }, figures = {}, ...finding }) => ({
      ...finding,
      path: position === undefined ? [] : [position],
      params: {
        context: step,
        ...(finding.code === 'roleHandedOver' && labelOf(seen?.contracts[params.contract ?? '']?.label)),
        ...params,
        ...settingValues(params),
        ...Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, describe(figure)])),
        ...rateOf(figures.paid && describe(figures.paid), figures.got && describe(figures.got)),
      },
    }))
}

const labelOf = (label?: string) => (label ? { context: 'labelled', label } : {})

/** The price of one whole `paid` token, in the token that comes back. */
function rateOf(paid?: Param, got?: Param): { rate?: Param } {
  if (typeof paid !== 'object' || typeof got !== 'object' || !('token' in paid && 'token' in got)) return {}
  const amount = (BigInt(got.amount) * 10n ** BigInt(paid.token.decimals)) / BigInt(paid.amount)
  return { rate: { amount: String(amount), token: got.token } }
}

function says({ code, severity, path, params }: Warning, finding: Finding): boolean {
  if (finding.code === 'drillLockout') return code === 'governanceLockout'
  const { contract, field, party, before } = finding.params
  const isAsGrave = severity === 'danger' || severity === finding.severity
  // A list of admins is given as one text.
  const isSameParty = party === undefined ? params.context === 'none' : String(params.to).includes(party)
  return (
    field !== undefined &&
    before === undefined &&
    isAsGrave &&
    path[0] === finding.position &&
    params.subject === contract &&
    isSameParty
  )
}
