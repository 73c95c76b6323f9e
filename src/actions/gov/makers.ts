import { lazy } from 'react'
import { useRecoilValue } from 'recoil'
import { govAccount } from '../../core/gov/ChainProposal'
import { hasModuleSelector } from '../../state/chainModules'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useIsThisChain, useStakingDefaults } from '../lookups/useLocal'
import type { ActionOptions } from '../../actionBase/types'
import { chainUpgradeSpec } from './chainUpgrade/spec'
import {
  type CommunityPoolSpendData,
  communityPoolSpendSpec,
  PROTOCOL_POOL_SPEND,
} from './communityPoolSpend/spec'
import { legacyContentSpec } from './legacyContent/spec'
import { storeAndInstantiateSpec } from './storeAndInstantiate/spec'
import { storeAndMigrateSpec } from './storeAndMigrate/spec'
import { sudoContractSpec } from './sudoContract/spec'
import { updateParamsSpec } from './updateParams/spec'
import { vestingAccountSpec } from './vestingAccount/spec'
import { govDepositSpec } from './govDeposit/spec'
import { govLegacyProposalSpec } from './govLegacyProposal/spec'
import { govProposalSpec } from './govProposal/spec'
import { govVoteSpec } from './govVote/spec'

export const makeGovDepositAction = actionMaker(govDepositSpec, {
  Icon: emoji('🪙'),
  Component: lazy(() => import('./govDeposit/Component')),
  module: 'legacyGov',
  useDefaults: () => ({ coins: [{ ...useStakingDefaults(), amount: '' }] }),
})

export const makeGovLegacyProposalAction = actionMaker(govLegacyProposalSpec, {
  Icon: emoji('📃'),
  Component: lazy(() => import('./govLegacyProposal/Component')),
  module: 'legacyGov',
})

export const makeGovVoteAction = actionMaker(govVoteSpec, {
  Icon: emoji('🗳️'),
  Component: lazy(() => import('./govVote/Component')),
  module: 'legacyGov',
})

export const makeGovProposalAction = actionMaker(govProposalSpec, {
  Icon: emoji('📜'),
  Component: lazy(() => import('./govProposal/Component')),
  module: 'gov',
  useDefaults: ({ bech32Prefix }) => ({ authority: useIsThisChain() ? govAccount(bech32Prefix) : '' }),
})

/**
 * Hides the actions below from the picker, except inside a chain proposal. They still read
 * messages for any sender.
 */
const hidden = ({ address, bech32Prefix }: ActionOptions) =>
  !bech32Prefix || address !== govAccount(bech32Prefix)

export const makeCommunityPoolSpendAction = actionMaker(communityPoolSpendSpec, {
  Icon: emoji('🏦'),
  Component: lazy(() => import('./communityPoolSpend/Component')),
  hidden,
  useDefaults: (): Partial<CommunityPoolSpendData> =>
    useRecoilValue(hasModuleSelector('protocolPool')) ? { type: PROTOCOL_POOL_SPEND } : {},
})

export const makeVestingAccountAction = actionMaker(vestingAccountSpec, {
  Icon: emoji('⏳'),
  Component: lazy(() => import('./vestingAccount/Component')),
  hidden,
})

export const makeChainUpgradeAction = actionMaker(chainUpgradeSpec, {
  Icon: emoji('🚀'),
  Component: lazy(() => import('./chainUpgrade/Component')),
  hidden,
})

export const makeLegacyContentAction = actionMaker(legacyContentSpec, {
  Icon: emoji('📃'),
  Component: lazy(() => import('./legacyContent/Component')),
  hidden,
})

export const makeSudoContractAction = actionMaker(sudoContractSpec, {
  Icon: emoji('🛎️'),
  Component: lazy(() => import('./sudoContract/Component')),
  hidden,
})

export const makeStoreAndMigrateAction = actionMaker(storeAndMigrateSpec, {
  Icon: emoji('🐋'),
  Component: lazy(() => import('./storeAndMigrate/Component')),
  hidden,
})

export const makeStoreAndInstantiateAction = actionMaker(storeAndInstantiateSpec, {
  Icon: emoji('🐣'),
  Component: lazy(() => import('./storeAndInstantiate/Component')),
  hidden,
})

export const makeUpdateParamsAction = actionMaker(updateParamsSpec, {
  Icon: emoji('🎛️'),
  Component: lazy(() => import('./updateParams/Component')),
  hidden,
  showsSigner: true,
})
