import { lazy } from 'react'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { withLive } from '../../lookups/withLive'
import { type DataOf, initialData } from '../../../core/read/Field'
import { byField, inBase64, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'
import { supports } from '../../../core/cosmos/contractVersion'
import { emoji } from '../../../ui/icons'
import type { Dao, ProposalModule } from '../../../core/daos/types'
import { addresses } from '../terms'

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

const Form = lazy(() => import('./Component'))

export function makeProposalModulesAction(options: ActionOptions, dao: Dao) {
  const { account, contract } = exampleAddresses(options)
  const added = { ...NEW_MODULE, codeId: '7', label: 'Ranked choice', message: '{"quorum":"0.2"}' }
  const removal = supports(dao.version, 'prePropose') ? 'to_disable' : 'to_remove'
  return defineAction(options, {
    key: 'proposalModules',
    Icon: emoji('🧩'),
    category: 'governance',
    Component: withLive<ProposalModulesData, ProposalModule[]>(Form, {
      useLive: () => dao.proposalModules.filter(({ enabled }) => enabled),
    }),
    fields: fieldsFor(dao),
    message: ({ add, disable }) =>
      wasmExecute(dao.address, { update_proposal_modules: { to_add: add, [removal]: disable } }),
    examples: [
      { add: [added, { ...added, adminKind: 'address', admin: account }], disable: [{ address: contract }] },
    ],
  })
}
