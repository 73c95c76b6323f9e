import type { Rpc } from '../../chain/rpc/createRpc'
import { askContract, queryContractSmart } from '../../chain/wasm'
import { depositIn } from '../configShape'
import { ANYONE, MEMBERS, NOBODY } from '../policy'
import { queryModule } from '../queryModule'
import type { ProposingTerms, SubmissionPolicy } from '../types'
import { isKind } from '../contractKinds'

type PreProposeConfig = {
  /** Versions before 2.5 have this flag in place of `submission_policy`. */
  open_proposal_submission?: boolean
  submission_policy?: {
    anyone?: { denylist?: string[] | null }
    specific?: { dao_members: boolean; allowlist?: string[] | null; denylist?: string[] | null }
  }
}

/** The terms that a pre-propose module sets. Forks share its config, so that is read whatever the name. */
export async function queryPreProposeTerms(rpc: Rpc, address: string): Promise<ProposingTerms> {
  const [module, config] = await Promise.all([
    queryModule(rpc, address),
    askContract<PreProposeConfig>(rpc, address, { config: {} }),
  ])
  if (isKind(module.contract, 'approver')) return { prePropose: address, policy: NOBODY, isApprover: true }
  const needsApproval = isKind(module.contract, 'approval')
  const isKnown = config !== null && (needsApproval || isKind(module.contract, 'prePropose'))
  const approverQuery = { query_extension: { msg: { approver: {} } } }
  return {
    prePropose: address,
    unknownPrePropose: isKnown ? undefined : module,
    policy: isKnown ? toPolicy(config) : undefined,
    deposit: depositIn(config),
    approver: needsApproval ? await queryContractSmart<string>(rpc, address, approverQuery) : undefined,
  }
}

export function toPolicy({
  submission_policy: policy,
  open_proposal_submission: isOpen,
}: PreProposeConfig): SubmissionPolicy {
  if (!policy) return isOpen ? ANYONE : MEMBERS
  if (!policy.specific) return { ...ANYONE, denylist: policy.anyone?.denylist ?? [] }
  const { dao_members: members, allowlist, denylist } = policy.specific
  return { anyone: false, members, allowlist: allowlist ?? [], denylist: denylist ?? [] }
}
