import { toDecimalText } from '../../core/cosmos/amount'
import { toBase64Json } from '../../core/cosmos/base64Json'
import { type DaoForm, TOKEN_DECIMALS } from './daoForm'
import { PRE_PROPOSE_CODE } from './daoKinds'

type CodeIds = Record<string, number>

const SECONDS_A_DAY = 86_400n
/** wasmd allows a label 128 bytes, and a module's label adds the module's name to this. */
const LABEL_BYTES = 96

/** What DAO DAO's core, 2.5 or 2.6, is instantiated with. It names no admin, and so becomes its own. */
export function coreInstantiateMsg(form: DaoForm, codeIds: CodeIds) {
  return {
    name: form.name.trim(),
    description: form.description,
    automatically_add_cw20s: true,
    automatically_add_cw721s: true,
    voting_module_instantiate_info:
      form.kind === 'members' ? membersVoting(form, codeIds) : tokenVoting(form, codeIds),
    proposal_modules_instantiate_info: [singleChoice(form, codeIds)],
  }
}

/** The DAO's name, as far as wasmd takes it in a label: printable characters, and no space at either end. */
export function labelOf({ name }: Pick<DaoForm, 'name'>): string {
  const printable = name.replace(/[\s\p{C}\p{Z}]+/gu, ' ').trim()
  const { read } = new TextEncoder().encodeInto(printable, new Uint8Array(LABEL_BYTES))
  return printable.slice(0, read).trim() || 'DAO'
}

function moduleInfo(form: DaoForm, codeIds: CodeIds, name: string, msg: object) {
  return {
    code_id: codeIds[name],
    msg: toBase64Json(msg),
    label: `${labelOf(form)} (${name})`,
    admin: { core_module: {} },
    funds: [],
  }
}

function membersVoting(form: DaoForm, codeIds: CodeIds) {
  const initialMembers = form.members.map(({ address, weight }) => ({
    addr: address,
    weight: BigInt(weight),
  }))
  return moduleInfo(form, codeIds, 'dao-voting-cw4', {
    group_contract: { new: { cw4_group_code_id: codeIds['cw4-group'], initial_members: initialMembers } },
  })
}

function tokenVoting(form: DaoForm, codeIds: CodeIds) {
  return moduleInfo(form, codeIds, 'dao-voting-cw20-staked', {
    token_info: {
      new: {
        code_id: codeIds['cw20-base'],
        staking_code_id: codeIds['cw20-stake'],
        label: form.tokenSymbol.trim(),
        name: form.tokenName.trim(),
        symbol: form.tokenSymbol.trim(),
        decimals: TOKEN_DECIMALS,
        initial_balances: form.holders.map(({ address, amount }) => ({ address, amount })),
        initial_dao_balance: form.treasuryAmount,
      },
    },
  })
}

function singleChoice(form: DaoForm, codeIds: CodeIds) {
  const { threshold, quorumPercent, votingDays } = form
  const percent = (whole: string) => ({ percent: toDecimalText(whole, 2) })
  return moduleInfo(form, codeIds, 'dao-proposal-single', {
    threshold: {
      threshold_quorum: {
        threshold: threshold === 'majority' ? { majority: {} } : percent(threshold),
        quorum: percent(quorumPercent),
      },
    },
    max_voting_period: { time: BigInt(votingDays) * SECONDS_A_DAY },
    only_members_execute: true,
    allow_revoting: false,
    close_proposal_on_execution_failure: true,
    pre_propose_info: whoMayPropose(form, codeIds),
  })
}

function whoMayPropose(form: DaoForm, codeIds: CodeIds) {
  if (!(PRE_PROPOSE_CODE in codeIds)) return { anyone_may_propose: {} }
  const policy = { specific: { dao_members: true, allowlist: [], denylist: [] } }
  const info = moduleInfo(form, codeIds, PRE_PROPOSE_CODE, { submission_policy: policy, extension: {} })
  return { module_may_propose: { info } }
}
