import { daoCoreVersion } from '../daoCoreVersion'
import type { Template } from '../../core/read/Shape'
import { inBase64, wasmExecute } from '../../core/read/templates'
import type { SenderOptions } from '../../actionBase/types'
import { supports } from '../../core/cosmos/contractVersion'

/**
 * Whether the DAO can take the config's contracts of these names as modules. Their messages are those of 2.5.
 */
export function canInstall(options: SenderOptions, ...names: string[]): boolean {
  const isRecent = supports(daoCoreVersion(options) ?? '', 'submissionPolicy')
  return isRecent && names.every((name) => options.codeIds?.[name] !== undefined)
}

/**
 * A module that the DAO administers. Only the config's code id for `name` matches, whatever the label says.
 */
export function newModule(
  { codeIds }: SenderOptions,
  name: string,
  msg: Template,
  salt?: Template,
): Template {
  return {
    code_id: codeIds?.[name],
    msg: inBase64(msg),
    admin: { core_module: {} },
    funds: [],
    label: name,
    ...(salt ? { salt } : {}),
  }
}

/** Adds a proposal module with the usual switches, behind `prePropose`. */
export function addProposalModule(
  options: SenderOptions,
  name: string,
  rules: Record<string, Template>,
  prePropose: Template,
  salt?: Template,
) {
  const module = newModule(
    options,
    name,
    {
      ...rules,
      only_members_execute: true,
      allow_revoting: false,
      close_proposal_on_execution_failure: true,
      pre_propose_info: { module_may_propose: { info: prePropose } },
    },
    salt,
  )
  return wasmExecute(options.address, { update_proposal_modules: { to_add: [module], to_disable: [] } })
}
