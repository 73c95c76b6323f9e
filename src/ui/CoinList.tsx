import { Fragment } from 'react'
import { useTranslation } from 'react-i18next'
import type { Coin } from '../core/cosmos/coin'
import { TokenAmount } from './TokenAmount'

/** Native coins in running text. */
export function CoinList({ coins }: { coins: Coin[] }) {
  const { t } = useTranslation()
  if (coins.length === 0) return t('ui.nothing')
  return coins.map(({ denom, amount }, index) => (
    <Fragment key={index}>
      {index > 0 && ' + '}
      <TokenAmount token={{ type: 'native', denom }} amount={amount} />
    </Fragment>
  ))
}
