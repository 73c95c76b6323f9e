import { normalizeAddress } from '../../cosmos/address'
import { listAt } from '../../cosmos/json'
import { objectAt, textAt } from '../../cosmos/readJson'
import { observed } from '../../fork/Rehearsal'
import type { Step } from '../../read/Step'
import type { Facts } from '../Review'
import { isUs } from './control'
import { type Details, stepCheck } from './defineCheck'

/** A check of what the chain's governance sends, whose account is `gov`. */
function govCheck(
  code: string,
  test: (step: Step, facts: Facts, gov: string) => Details | undefined | false,
) {
  return stepCheck(code, 'danger', (step, facts) => {
    const gov = facts.keyless === 'governance' && facts.tree[0]?.sender
    return gov === step.sender && test(step, facts, gov)
  })
}

/** A contract's admin before the list runs. */
function adminOf({ rehearsal, changes }: Facts, address: string): string | undefined {
  const seen = observed(rehearsal)?.contracts[address]
  if (seen) return seen.isNew ? undefined : seen.admin
  return textAt(
    changes.find(({ kind, contract }) => kind === 'contract' && contract === address)?.before,
    'admin',
  )
}

const legacy = ({ proto }: Step, name: string) =>
  proto?.typeUrl === `/cosmwasm.wasm.v1.${name}Proposal` ? proto.value : undefined

/** Checks for rights that only the chain's governance has, such as overriding a contract's admin. */
export const CHAIN_GOVERNANCE_CHECKS = [
  // `adminChange` warns of any other new admin.
  govCheck('adminOverridden', (step, facts, gov) => {
    const body = objectAt(step.msg, 'wasm', 'update_admin') ?? legacy(step, 'UpdateAdmin')
    const subject = normalizeAddress(textAt(body, 'contract_addr') ?? textAt(body, 'contract') ?? '')
    const [admin, to] = [adminOf(facts, subject), textAt(body, 'admin') ?? textAt(body, 'newAdmin')]
    if (facts.seenBy || !to || !isUs(facts, to) || !admin || admin === gov) return undefined
    return !isUs(facts, admin) && { subject, admin, to }
  }),
  govCheck('codeOverridden', (step, facts, gov) => {
    const named =
      textAt(step.msg, 'wasm', 'migrate', 'contract_addr') ??
      textAt(legacy(step, 'MigrateContract'), 'contract')
    if (!named) return undefined
    const subject = normalizeAddress(named)
    if (facts.seenBy?.contracts.some(({ address }) => address === subject))
      return { context: 'ours', subject }
    const admin = adminOf(facts, subject)
    return admin !== undefined && admin !== gov && { subject, admin }
  }),
  govCheck('actsAsAnother', (step, _facts, gov) => {
    const creation = ['InstantiateContract', 'InstantiateContract2', 'StoreAndInstantiateContract']
      .map((name) => legacy(step, name))
      .find((content) => listAt(content, 'funds').length > 0)
    const subject = textAt(legacy(step, 'ExecuteContract') ?? creation, 'runAs')
    return subject !== undefined && normalizeAddress(subject) !== gov && { subject }
  }),
]
