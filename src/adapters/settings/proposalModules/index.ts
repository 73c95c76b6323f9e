import { lazy } from 'react'
import { defineAction } from '../../../actions/defineAction'
import { exampleAddresses } from '../../../actions/examples'
import { withLive } from '../../../actions/live/withLive'
import { type DataOf, initialData } from '../../../actions/shape/Field'
import { byField, inBase64, wasmExecute } from '../../../actions/shape/templates'
import { wire } from '../../../actions/shape/wire'
import type { ActionOptions } from '../../../actions/types'
import { supports } from '../../../cosmos/contractVersion'
import { emoji } from '../../../ui/icons'
import type { Dao, ProposalModule } from '../../types'
import { addresses } from '../parts/terms'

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
