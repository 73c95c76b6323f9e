import { useTranslation } from 'react-i18next'
import type { Category, Movement } from '../../core/ledger/movements'
import { type Total, totalsByCategory, totalsByParty } from '../../core/ledger/totals'
import { Address } from '../../ui/Address'
import { LongList } from '../../ui/LongList'
import { SignedAmount } from './SignedAmount'

const PARTIES_SHOWN = 5

type Props = { movements: Movement[]; category?: Category; onChoose(category: string): void }

/** Totals by kind, and by the other side for one kind. Pressing a kind shows only its rows. */
export function LedgerTotals({ movements, category, onChoose }: Props) {
  const { t } = useTranslation()
  const totals = totalsByCategory(movements)
  const detailed = category ?? 'spending'
  const parties = totalsByParty(movements.filter((one) => one.category === detailed)).filter(
    ({ party }) => party || detailed === 'spending',
  )
  // Keep a row for spending even if there is none, and for the chosen kind so that it can be deselected.
  const empty = [...new Set<Category>(['spending', detailed])]
    .filter((one) => !totals.some((total) => total.category === one))
    .map((one) => ({ category: one, sums: [], nfts: 0, count: 0 }))

  return (
    <div className="ledger-totals">
      <section aria-label={t('ledger.byKind')}>
        <h3>{t('ledger.byKind')}</h3>
        <ul className="rows">
          {[...empty, ...totals].map((total) => (
            <li key={total.category} data-total={total.category}>
              <button
                type="button"
                className="link"
                aria-pressed={total.category === category}
                onClick={() => onChoose(total.category === category ? '' : total.category)}
              >
                {t(`ledger.category.${total.category}`)}
              </button>
              <Sums {...total} />
            </li>
          ))}
        </ul>
        {category && (
          <button type="button" className="quiet" onClick={() => onChoose('')}>
            {t('ledger.allKinds')}
          </button>
        )}
      </section>
      {parties.length > 0 && (
        <section aria-label={t('ledger.byParty')}>
          <h3>
            {detailed === 'spending'
              ? t('ledger.byPayee')
              : t('ledger.byOtherSide', { kind: t(`ledger.category.${detailed}`) })}
          </h3>
          <LongList key={detailed} items={parties} step={PARTIES_SHOWN}>
            {({ party = '', ...total }) => (
              <li key={party} data-payee={party}>
                <span>{party ? <Address address={party} short nameable /> : t('ledger.nobodyNamed')}</span>
                <Sums {...total} />
              </li>
            )}
          </LongList>
        </section>
      )}
    </div>
  )
}

function Sums({ sums, nfts, count }: Total) {
  const { t } = useTranslation()
  const amounts = [
    ...sums.map(({ token, paid }) => ({ token, amount: -paid })),
    ...sums.map(({ token, received }) => ({ token, amount: received })),
  ]
  return (
    <span className="ledger-sums">
      {count === 0 && t('ledger.nothing')}
      {amounts
        .filter(({ amount }) => amount !== 0n)
        .map((one, index) => (
          <SignedAmount key={index} {...one} />
        ))}
      {nfts > 0 && <span>{t('ledger.nfts', { number: nfts })}</span>}
    </span>
  )
}
