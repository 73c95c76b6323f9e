import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { useStakingDefaults } from '../../lookups/useLocal'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const GovDepositComponent = lazy(() => import('./Component'))

const fields = {
  proposalId: wire.amount(),
  coins: wire.coins(),
  type: wire.oneOf('/cosmos.gov.v1beta1.MsgDeposit', '/cosmos.gov.v1.MsgDeposit'),
}

export type GovDepositData = ChainData<typeof fields>

export const makeGovDepositAction: ActionMaker<GovDepositData> = (options) => {
  const { signer, coin } = chainExamples(options)
  return defineChainAction(options, {
    key: 'govDeposit',
    Icon: emoji('🪙'),
    Component: GovDepositComponent,
    fields,
    module: 'legacyGov',
    useDefaults: () => ({ coins: [{ ...useStakingDefaults(), amount: '' }] }),
    protobuf: ({ type, signer, proposalId, coins }) => ({
      [TYPE]: type,
      proposalId,
      depositor: signer,
      amount: coins,
    }),
    examples: [{ signer, proposalId: '42', coins: [coin] }],
  })
}
