import { CoinList } from '../../../ui/CoinList'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import type { ActionComponent } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { FundCommunityPoolData } from '.'

export const FundCommunityPoolComponent: ActionComponent<FundCommunityPoolData> = (props) => {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ coins: <CoinList coins={props.data.coins} /> })}
      <CoinsInput {...field('coins')} />
    </>
  )
}
