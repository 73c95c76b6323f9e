import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useCreated } from '../contracts/useCreated'
import { daoCoreVersion } from '../daoCoreVersion'
import { useIsThisChain } from '../lookups/useLookup'
import { acceptAdminSpec } from './acceptAdmin/spec'
import { adminExecuteSpec } from './adminExecute/spec'
import { createSubDaoSpec } from './createSubDao/spec'
import { daoChoices } from './daos'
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
  // A Neutron sub DAO's pre-propose module wraps every proposal in this by itself.
  hidden: () => true,
  Component: lazy(() => import('./timelockProposal/Component')),
})

export const makeWithdrawNominationAction = actionMaker(withdrawNominationSpec, {
  Icon: emoji('↩️'),
  category: 'subDaos',
  Component: lazy(() => import('./DaoCall')),
  useChoices: daoChoices(({ admin, nominee }, sender) => admin === sender && nominee !== ''),
})
