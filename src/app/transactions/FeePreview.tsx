import { useTranslation } from 'react-i18next'
import type { Cost } from '../../core/chain/signing/previewFee'
import { Fact } from '../../ui/Fact'
import { TokenAmount } from '../../ui/TokenAmount'
import { ShortfallNotice } from './ShortfallNotice'

export function FeePreview({ cost: { fee, left, shortfall } }: { cost: Cost }) {
  const { t } = useTranslation()
  if (shortfall) return <ShortfallNotice shortfall={shortfall} />
  if (!fee) return null
  const token = { type: 'native', denom: fee.denom } as const
  return (
    <div className="facts">
      <Fact label={t('transaction.fee')}>
        <TokenAmount token={token} amount={fee.amount} />
      </Fact>
      {left !== undefined && (
        <Fact label={t('transaction.leftAfterFee')}>
          <TokenAmount token={token} amount={left} repeated />
        </Fact>
      )}
    </div>
  )
}
