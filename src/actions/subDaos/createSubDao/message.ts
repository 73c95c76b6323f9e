import type { Template } from '../../../core/read/Shape'
import { inBase64 } from '../../../core/read/templates'

/** The modules of a sub DAO. Their messages are those of DAO DAO 2.5 and later. */
export const CODE_NAMES = [
  'dao-voting-cw4',
  'cw4-group',
  'dao-proposal-single',
  'dao-pre-propose-single',
] as const

/** Creates a DAO of members with single-choice proposals, whose admin is its parent. */
export function subDaoMessage(
  {
    name,
    description,
    parent,
    members,
    quorum,
    period,
  }: Record<'name' | 'description' | 'parent' | 'members' | 'quorum' | 'period', Template>,
  codeIds: Record<string, number>,
): Template {
  const module = (code: (typeof CODE_NAMES)[number], msg: Template) => ({
    code_id: codeIds[code],
    msg: inBase64(msg),
    admin: { core_module: {} },
    funds: [],
    label: code,
  })
  const membersPropose = module('dao-pre-propose-single', {
    submission_policy: { specific: { dao_members: true, allowlist: [], denylist: [] } },
    extension: {},
  })

  return {
    admin: parent,
    name,
    description,
    automatically_add_cw20s: true,
    automatically_add_cw721s: true,
    voting_module_instantiate_info: module('dao-voting-cw4', {
      group_contract: { new: { cw4_group_code_id: codeIds['cw4-group'], initial_members: members } },
    }),
    proposal_modules_instantiate_info: [
      module('dao-proposal-single', {
        threshold: { threshold_quorum: { threshold: { majority: {} }, quorum: { percent: quorum } } },
        max_voting_period: period,
        only_members_execute: true,
        allow_revoting: false,
        close_proposal_on_execution_failure: true,
        pre_propose_info: { module_may_propose: { info: membersPropose } },
      }),
    ],
  }
}
