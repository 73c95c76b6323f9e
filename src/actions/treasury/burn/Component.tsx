import { CoinList } from '../../../ui/CoinList'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import type { ActionComponent } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { BurnData } from './spec'

export const BurnComponent: ActionComponent<BurnData> = (props) => {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ coins: <CoinList coins={props.data.coins} /> })}
      <CoinsInput {...field('coins')} />
    </>
  )
}
