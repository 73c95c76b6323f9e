import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { itemsSelector } from '../lookups/items'
import { useSearch } from '../lookups/useLookup'
import { daoChoices } from '../subDaos/daos'
import { useActionOptions } from '../../actionBase/useActions'
import { pauseDaoSpec } from './pauseDao/spec'
import { type OtherProposal, otherProposalsSelector, useOtherProposal } from './proposals'
import { executeProposalSpec, type SettleProposalData, vetoProposalSpec } from './settleProposal/spec'
import { storageItemSpec } from './storageItem/spec'
import { unpauseDaoSpec } from './unpauseDao/spec'

export { makeUpdateInfoAction } from './updateInfo'

export const makePauseDaoAction = actionMaker(pauseDaoSpec, {
  Icon: emoji('⏸️'),
  category: 'governance',
  Component: lazy(() => import('./pauseDao/Component')),
  // Hidden for Neutron's sub DAOs, which have a different message that only the parent sends.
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

/** What vetoing and executing another DAO's proposal share. */
function settling(canAct: (status: OtherProposal['status'], isVetoer: boolean) => boolean) {
  return {
    category: 'governance' as const,
    Component: lazy(() => import('./settleProposal/Component')),
    useLive: useOtherProposal,
    useChoices({ dao }: SettleProposalData) {
      const { address } = useActionOptions()
      return useSearch(otherProposalsSelector, dao)
        ?.filter(({ status, vetoer }) => canAct(status, vetoer === address))
        .map(({ daoName, module, id, title }) => ({
          label: [daoName, `#${id}`, title],
          data: { module, id },
        }))
    },
  }
}

export const makeVetoProposalAction = actionMaker(vetoProposalSpec, {
  Icon: emoji('🚫'),
  ...settling((status, isVetoer) => isVetoer && (status === 'open' || status === 'veto_timelock')),
})

export const makeExecuteProposalAction = actionMaker(executeProposalSpec, {
  Icon: emoji('✅'),
  ...settling((status, isVetoer) => status === 'passed' || (status === 'veto_timelock' && isVetoer)),
})
