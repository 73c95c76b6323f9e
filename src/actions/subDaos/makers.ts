import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useCreated } from '../contracts/useCreated'
import { daoCoreVersion } from '../daoCoreVersion'
import { useIsThisChain } from '../lookups/useLocal'
import { useSearch } from '../lookups/useLookup'
import { useActionOptions } from '../../actionBase/useActions'
import { acceptAdminSpec } from './acceptAdmin/spec'
import { adminExecuteSpec } from './adminExecute/spec'
import { createSubDaoSpec } from './createSubDao/spec'
import { daoChoices, relatedDaosSelector } from './daos'
import { listSubDaosSpec } from './listSubDaos/spec'
import { nominateAdminSpec } from './nominateAdmin/spec'
import { timelockProposalSpec } from './timelockProposal/spec'
import { withdrawNominationSpec } from './withdrawNomination/spec'

export const makeAcceptAdminAction = actionMaker(acceptAdminSpec, {
  Icon: emoji('👑'),
  category: 'subDaos',
  Component: lazy(() => import('./DaoCall')),
  useChoices: daoChoices(({ nominee }, sender) => nominee === sender),
})

export const makeAdminExecuteAction = actionMaker(adminExecuteSpec, {
  Icon: emoji('🕹️'),
  category: 'subDaos',
  Component: lazy(() => import('./adminExecute/Component')),
  useChoices: daoChoices(({ dao, admin }, sender) => admin === sender && dao !== sender),
})

export const makeCreateSubDaoAction = actionMaker(createSubDaoSpec, {
  Icon: emoji('🐣'),
  category: 'subDaos',
  Component: lazy(() => import('./createSubDao/Component')),
  useLive: useCreated,
  useDefaults: () => ({ members: [{ addr: '', weight: '1' }] }),
  useOffered: useIsThisChain,
})

export const makeNominateAdminAction = actionMaker(nominateAdminSpec, {
  Icon: emoji('👑'),
  category: 'subDaos',
  Component: lazy(() => import('./nominateAdmin/Component')),
  useChoices: daoChoices(({ admin, nominee }, sender) => admin === sender && nominee === ''),
  useDefaults: (options) => ({ dao: daoCoreVersion(options) === undefined ? '' : options.address }),
})

export const makeTimelockProposalAction = actionMaker(timelockProposalSpec, {
  Icon: emoji('⏳'),
  category: 'governance',
  // Hidden, since a Neutron sub DAO's pre-propose module wraps every proposal in this by itself.
  hidden: () => true,
  Component: lazy(() => import('./timelockProposal/Component')),
})

export const makeWithdrawNominationAction = actionMaker(withdrawNominationSpec, {
  Icon: emoji('↩️'),
  category: 'subDaos',
  Component: lazy(() => import('./DaoCall')),
  useChoices: daoChoices(({ admin, nominee }, sender) => admin === sender && nominee !== ''),
})

export const makeListSubDaosAction = actionMaker(listSubDaosSpec, {
  Icon: emoji('🗂️'),
  category: 'subDaos',
  Component: lazy(() => import('./listSubDaos/Component')),
  // A pick adds a row: one that removes a listed DAO, or one that lists another.
  useChoices({ add, remove }) {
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
  },
})
