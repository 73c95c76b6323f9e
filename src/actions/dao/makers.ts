import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { itemsSelector } from '../lookups/items'
import { useSearch } from '../lookups/useLookup'
import { daoChoices } from '../subDaos/daos'
import { pauseDaoSpec } from './pauseDao/spec'
import { storageItemSpec } from './storageItem/spec'
import { unpauseDaoSpec } from './unpauseDao/spec'

export const makePauseDaoAction = actionMaker(pauseDaoSpec, {
  Icon: emoji('⏸️'),
  category: 'governance',
  Component: lazy(() => import('./pauseDao/Component')),
  // Neutron's fork has a message of its own, which only the parent sends.
  hidden: ({ context }) => 'coreContract' in context && context.coreContract === 'cwd-subdao-core',
})

export const makeStorageItemAction = actionMaker(storageItemSpec, {
  Icon: emoji('🗂️'),
  category: 'governance',
  Component: lazy(() => import('./storageItem/Component')),
  useChoices: () => useSearch(itemsSelector)?.map((item) => ({ label: [item.key], data: item })),
})

export const makeUnpauseDaoAction = actionMaker(unpauseDaoSpec, {
  Icon: emoji('▶️'),
  category: 'governance',
  Component: lazy(() => import('../subDaos/DaoCall')),
  useChoices: daoChoices(({ admin, isPaused }, sender) => isPaused && admin === sender),
})
