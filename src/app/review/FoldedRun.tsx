import { Fragment, memo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { DecodedCard } from '../../cards/DecodedCard'
import type { Row } from '../../cards/foldRuns'
import { InView } from '../../cards/InView'
import { CARD_HEIGHT } from '../../cards/MessageCards'
import type { CardList } from '../../cards/useCards'
import { totalsByToken } from '../../core/read/payments'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { TokenAmount } from '../../ui/TokenAmount'
import { CardAlerts, REVIEW_SLOTS } from './CardNotes'

const ROW_HEIGHT = 36

/** A run of payments or mints as one table. Each row opens its card, and so does the whole run. */
export function FoldedRun({ rows, list }: { rows: [Row, ...Row[]]; list: CardList }) {
  const { t } = useTranslation()
  const [unfolded, setUnfolded] = useState(false)
  const [opened, setOpened] = useState<number>()
  const [{ index: first, decoded, payment }] = rows
  const title = t(`review.run.${payment.kind}`, { count: rows.length })
  const card = (row: Row) => (
    <DecodedCard key={row.index} decoded={row.decoded} index={row.index} list={list} slots={REVIEW_SLOTS} />
  )

  const tableRows = (row: Row) => (
    <Fragment key={row.index}>
      <RunRow {...row} isOpen={row.index === opened} onToggle={setOpened} />
      {row.index === opened && (
        <tr>
          <td colSpan={3}>{card(row)}</td>
        </tr>
      )}
    </Fragment>
  )

  return (
    <article
      className="card run"
      data-action={decoded.action.key}
      data-run={rows.length}
      aria-label={`${first + 1}–${first + rows.length}. ${title}`}
    >
      <header className="card-head">
        <span className="card-number">
          {first + 1}–{first + rows.length}
        </span>
        <decoded.action.Icon />
        <h3>{title}</h3>
        <button type="button" className="link card-controls" onClick={() => setUnfolded(!unfolded)}>
          {t(unfolded ? 'review.run.asTable' : 'review.run.asCards')}
        </button>
      </header>
      <div className="card-body">
        {list.complete && (
          <Fact label={t('review.run.total')}>
            <div className="stack tight">
              {totalsByToken(rows.map((row) => row.payment)).map(({ token, amount }) => (
                <TokenAmount key={token.type + token.denom} token={token} amount={amount} detailed />
              ))}
            </div>
          </Fact>
        )}
        {unfolded ? (
          <InView count={rows.length} as="div" estimate={CARD_HEIGHT}>
            {(at) => rows[at] && card(rows[at])}
          </InView>
        ) : (
          <table>
            <thead>
              <tr>
                <th scope="col">{t('review.run.number')}</th>
                <th scope="col">{t('review.run.recipient')}</th>
                <th scope="col">{t('review.run.amount')}</th>
              </tr>
            </thead>
            <InView count={rows.length} as="tbody" estimate={ROW_HEIGHT}>
              {(at) => rows[at] && tableRows(rows[at])}
            </InView>
          </table>
        )}
      </div>
    </article>
  )
}

type RowProps = Row & { isOpen: boolean; onToggle(index?: number): void }

const RunRow = memo(function RunRow({ index, decoded, payment, isOpen, onToggle }: RowProps) {
  const { t } = useTranslation()
  return (
    <tr>
      <th scope="row">
        <button
          type="button"
          className="link"
          aria-label={t('review.run.open', { number: index + 1 })}
          aria-expanded={isOpen}
          onClick={() => onToggle(isOpen ? undefined : index)}
        >
          {index + 1}
        </button>
      </th>
      <td>
        <Address address={payment.to} />
        {!isOpen && <CardAlerts decoded={decoded} />}
      </td>
      <td>
        <TokenAmount token={payment.token} amount={payment.amount} />
      </td>
    </tr>
  )
})
