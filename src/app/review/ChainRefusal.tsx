import { useTranslation } from 'react-i18next'
import { plainReason } from '../../core/review/simulation/plainReason'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'

/** The bank module's words for a payment that is more than the balance. */
const SHORT_OF_COINS = /(\d+)([a-zA-Z][^\s:]*) is smaller than (\d+)\2/

/**
 * Why the chain refuses something: in the reader's language and units first, and then in the
 * node's own words. `isRemote` leaves the amounts to those words, since a denom of another chain may name
 * another token here.
 */
export function ChainRefusal({ reason, isRemote }: { reason: string; isRemote?: boolean }) {
  const { t } = useTranslation()
  const plain = plainReason(reason)
  const [, held = '', denom, needed = ''] = SHORT_OF_COINS.exec(reason) ?? []
  const amount = (value: string) => (
    <TokenAmount token={{ type: 'native', denom: denom ?? '' }} amount={value} />
  )
  return (
    <>
      {plain && t(`review.reasons.${plain}`)}{' '}
      {denom && !isRemote && (
        <Sentence id="transaction.short" values={{ held: amount(held), needed: amount(needed) }} />
      )}
      {reason && (
        <span className="simulation-reason">
          {t('transaction.nodeSays')} <SafeText>{reason}</SafeText>
        </span>
      )}
    </>
  )
}
