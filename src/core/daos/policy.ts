import type { SubmissionPolicy } from './types'

export const ANYONE: SubmissionPolicy = { anyone: true, members: true, allowlist: [], denylist: [] }
export const MEMBERS: SubmissionPolicy = { ...ANYONE, anyone: false }
export const NOBODY: SubmissionPolicy = { ...MEMBERS, members: false }

/** Why the policy turns an address away, or undefined where it may propose. */
export function policyRefusal(
  policy: SubmissionPolicy,
  address: string,
  isMember: boolean,
): 'denied' | 'notMember' | 'notListed' | undefined {
  if (policy.denylist.includes(address)) return 'denied'
  if (policy.anyone || policy.allowlist.includes(address)) return undefined
  if (!policy.members) return 'notListed'
  return isMember ? undefined : 'notMember'
}
