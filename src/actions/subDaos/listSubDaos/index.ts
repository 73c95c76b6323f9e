import { lazy } from 'react'
import { supports } from '../../../core/cosmos/contractVersion'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { relatedDaosSelector } from '../daos'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'
import { useActionOptions } from '../../useActions'

const fields = {
  add: wire.list({ addr: wire.text(), charter: wire.optional(wire.text()) }),
  remove: wire.list({ addr: wire.text() }, ({ addr }) => addr),
  /** Some drafts leave out the list of removals. */
  lists: wire.oneOf('both', 'addOnly'),
}

export type ListSubDaosData = DataOf<typeof fields>

/** A pick adds a row: one that removes a listed DAO, or one that lists another. */
function useChoices({ add, remove }: ListSubDaosData) {
  const { address, t } = useActionOptions()
  const taken = [address, ...[...add, ...remove].map(({ addr }) => addr)]
  return useSearch(relatedDaosSelector)
    ?.filter(({ dao }) => !taken.includes(dao))
    .map(({ dao: addr, name, isListed }) => ({
      label: [t(isListed ? 'actions.shared.remove' : 'actions.shared.add'), name, addr],
      data: isListed
        ? { remove: [...remove, { addr }], lists: 'both' as const }
        : { add: [...add, { addr, charter: null }] },
    }))
}

const Component = withLive<ListSubDaosData>(
  lazy(() => import('./Component')),
  { useChoices },
)

export function makeListSubDaosAction(options: ActionOptions) {
  const version = daoCoreVersion(options)
  if (version === undefined || !supports(version, 'subDaos')) return null
  const { contract, token } = exampleAddresses(options)
  return defineAction(options, {
    key: 'listSubDaos',
    Icon: emoji('🗂️'),
    category: 'subDaos',
    Component,
    fields,
    message: ({ add, remove, lists }) =>
      wasmExecute(options.address, {
        update_sub_daos: byField(lists, {
          both: { to_add: add, to_remove: remove },
          addOnly: { to_add: add },
        }),
      }),
    examples: [
      { add: [{ addr: contract, charter: 'Grants' }], remove: [{ addr: token }] },
      { add: [{ addr: contract, charter: null }], lists: 'addOnly' },
    ],
  })
}
