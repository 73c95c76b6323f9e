import type { TokenRef } from '../../cosmos/token'
import type { Finding } from '../../fork/Rehearsal'
import type { ActionEvidence } from './Evidence'

/** An amount is large from this share of what we hold of the token. */
const LARGE_SHARE_PERCENT = 25n

export const isLarge = (part: bigint, total: bigint) =>
  part > 0n && part * 100n >= total * LARGE_SHARE_PERCENT

export const amountOf = <T extends TokenRef>(amount: bigint, token: T) => ({ amount: String(amount), token })
export const shareOf = (part: bigint, total: bigint) => ({ part: String(part), total: String(total) })

export function finding(
  { position }: ActionEvidence,
  code: string,
  severity: Finding['severity'],
  params: Record<string, string | undefined>,
  figures?: Finding['figures'],
): Finding {
  const given = Object.entries(params).filter((pair): pair is [string, string] => pair[1] !== undefined)
  return { code, severity, position, params: Object.fromEntries(given), ...(figures && { figures }) }
}
