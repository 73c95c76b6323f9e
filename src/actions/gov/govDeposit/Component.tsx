import { CoinList } from '../../../ui/CoinList'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { GovProposalInput } from '../GovProposalInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { GovDepositData } from './spec'

export default function GovDepositComponent(props: ActionComponentProps<GovDepositData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ coins: <CoinList coins={props.data.coins} />, proposalId: props.data.proposalId })}
      <GovProposalInput {...field('proposalId')} orInDeposit />
      <CoinsInput {...field('coins')} />
    </>
  )
}
