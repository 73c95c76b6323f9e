import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { relatedDaosSelector } from '../daos'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { useActionOptions } from '../../useActions'
import { type ListSubDaosData, listSubDaosSpec } from './spec'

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
  const spec = listSubDaosSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('🗂️'),
    category: 'subDaos',
    Component,
  })
}
