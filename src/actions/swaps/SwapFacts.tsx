import { useTranslation } from 'react-i18next'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { Sentence } from '../../ui/Sentence'
import type { FundedSide } from './swaps'
import { PaymentText } from '../inputs/PaymentInput'

/** The terms of a swap, which its messages do not carry. */
export function SwapFacts({ sides = [] }: { sides?: FundedSide[] }) {
  const { t } = useTranslation()
  if (sides.length === 0) return null
  return (
    <Fact label={t('actions.shared.swapTerms')}>
      {sides.map((side, index) => (
        <div key={index}>
          <Sentence
            id={side.provided ? 'actions.shared.sideFunded' : 'actions.shared.sideUnfunded'}
            values={{ who: <Address address={side.address} short />, amount: <PaymentText payment={side} /> }}
          />
        </div>
      ))}
    </Fact>
  )
}
