import { exampleAddresses } from '../../examples'
import { type DataOf, initialData } from '../../../core/read/Field'
import { byField, inBase64, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { supports } from '../../../core/cosmos/contractVersion'
import type { Dao } from '../../../core/daos/types'
import { addresses } from '../terms'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const moduleFields = {
  codeId: wire.integer(),
  label: wire.text(),
  message: wire.json(),
  adminKind: wire.oneOf('dao', 'address', 'none'),
  admin: wire.text(),
  funds: wire.coins(),
}

export const NEW_MODULE = initialData(moduleFields)

function fieldsFor({ version }: Dao) {
  const isV2 = supports(version, 'prePropose')
  const add = wire.list(moduleFields, ({ codeId, label, message, adminKind, admin, funds }) => ({
    code_id: codeId,
    label,
    msg: inBase64(message),
    admin: byField(adminKind, {
      dao: isV2 ? { core_module: {} } : { core_contract: {} },
      address: { address: { addr: admin } },
      none: isV2 ? undefined : { none: {} },
    }),
    funds: supports(version, 'moduleFunds') ? funds : undefined,
  }))
  return { add, disable: addresses }
}

export type ProposalModulesData = DataOf<ReturnType<typeof fieldsFor>>

export function proposalModulesSpec(options: SenderOptions, dao: Dao) {
  const { account, contract } = exampleAddresses(options)
  const added = { ...NEW_MODULE, codeId: '7', label: 'Ranked choice', message: '{"quorum":"0.2"}' }
  const removal = supports(dao.version, 'prePropose') ? 'to_disable' : 'to_remove'
  return defineSpec({
    key: 'proposalModules',
    fields: fieldsFor(dao),
    message: ({ add, disable }) =>
      wasmExecute(dao.address, { update_proposal_modules: { to_add: add, [removal]: disable } }),
    examples: [
      { add: [added, { ...added, adminKind: 'address', admin: account }], disable: [{ address: contract }] },
    ],
  })
}
