import { CoinList } from '../../../ui/CoinList'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { FundCommunityPoolData } from './spec'

export default function FundCommunityPoolComponent(props: ActionComponentProps<FundCommunityPoolData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ coins: <CoinList coins={props.data.coins} /> })}
      <CoinsInput {...field('coins')} />
    </>
  )
}
