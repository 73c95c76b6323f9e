import type { Scope } from '../../core/read/ActionSpec'
import type { DataOf, Slots } from '../../core/read/Field'
import { readTemplate, Shape, type Template, writeTemplate } from '../../core/read/Shape'
import { again, sequence, wasmExecute } from '../../core/read/templates'
import { wire } from '../../core/read/wire'
import type { SenderOptions } from '../../actionBase/types'

/** The messages after the first name the new module, so it is made with a `salt`, which fixes its address. */
export const delegationFields = {
  delegationModule: wire.optional(wire.text()),
  salt: wire.text(),
  moduleAddress: wire.text(),
}

export type DelegationData = DataOf<typeof delegationFields>

export function joinsDelegation({ delegationModule, salt, moduleAddress }: Partial<DelegationData>): boolean {
  return Boolean(delegationModule && salt && moduleAddress)
}

/**
 * The message of `add`, followed by the three that join the new module to the DAO's
 * delegation, if it is to join.
 */
export function withDelegation(
  { delegationModule, salt, moduleAddress }: Slots<typeof delegationFields>,
  add: (parts: { salt?: Template; delegationModule?: Template }) => Template,
): Template {
  const joining = sequence(
    add({ salt }),
    wasmExecute(moduleAddress, { update_delegation_module: { module: delegationModule } }),
    wasmExecute(again(moduleAddress), { add_vote_hook: { address: again(delegationModule) } }),
    wasmExecute(again(delegationModule), { sync_proposal_modules: {} }),
  )
  // Earlier drafts and proposals name the contract in the module's own instantiate message.
  const alone = add({ delegationModule })
  return new Shape(
    (data) => writeTemplate(joinsDelegation(data) ? joining : alone, data),
    (message, data, following) =>
      [joining, alone].some((form) => {
        const attempt = { ...data }
        return readTemplate(form, message, attempt, following) && Boolean(Object.assign(data, attempt))
      }),
  )
}

/**
 * A `confirm` that the later messages name the new module's address. With any other, they would change an
 * existing module.
 */
export function namesNewModule({ address, codeIds }: SenderOptions, name: string) {
  return async (data: DelegationData, scope: Scope): Promise<boolean> =>
    !joinsDelegation(data) ||
    (await scope.predictAddress?.(String(codeIds?.[name]), address, data.salt)) === data.moduleAddress
}
