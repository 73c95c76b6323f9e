import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CommunityPoolSpendData } from './spec'

export default function CommunityPoolSpendComponent(props: ActionComponentProps<CommunityPoolSpendData>) {
  const { field, lead } = useActionForm(props)
  const { coins, recipient } = props.data

  return (
    <>
      {lead({ coins: <CoinList coins={coins} />, recipient: <Address address={recipient} short /> })}
      <AddressInput {...field('recipient')} />
      <CoinsInput {...field('coins')} />
    </>
  )
}
