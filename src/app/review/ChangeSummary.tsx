import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { changedFields } from '../../core/review/changes/changedFields'
import { type LeadingChange, leadingChanges } from '../../core/review/changes/leadingChanges'
import type { Review } from '../../core/review/Review'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { Fact } from '../../ui/Fact'
import { ChangeSentence } from '../rehearsal/StoredValue'

const IN_PLAIN_VIEW = 5
const A_FOLD = 30

/** Says what changes in each contract. The cards have every value. */
export function ChangeSummary({ review: { changes, rehearsal } }: { review: Review }) {
  const { t } = useTranslation()
  const rows = useMemo(() => leadingChanges({ changes, rehearsal }), [changes, rehearsal])
  const groups = changes
    .filter(({ kind, basis }) => kind === 'members' && basis !== 'superseded')
    .map(({ contract, before, after }) => ({ contract, count: changedFields(before, after).length }))
    .filter(({ count }) => count > 0)
  if (rows.length + groups.length === 0) return null

  return (
    <Fact label={t('review.changes.title')}>
      <div className="stack tight" data-changes>
        {groups.map(({ contract, count }, index) => (
          <div key={index}>
            <Address address={contract} short /> {t('review.changes.members', { count })}
          </div>
        ))}
        <Sentences rows={rows} shown={IN_PLAIN_VIEW} />
      </div>
    </Fact>
  )
}

function Sentences({ rows, shown }: { rows: LeadingChange[]; shown: number }) {
  const { t } = useTranslation()
  const first = rows.slice(0, shown)
  return (
    <>
      {[...new Set(first.map(({ contract }) => contract))].map((contract) => (
        <div key={contract}>
          {first
            .filter((row) => row.contract === contract)
            .map((row, index) => (
              <div key={index}>
                <ChangeSentence row={row} />
              </div>
            ))}
          <div className="effect-detail">
            {t('rehearsal.says.in')} <Address address={contract} short />
          </div>
        </div>
      ))}
      {rows.length > shown && (
        <Disclosure summary={t('rehearsal.says.more')}>
          <div className="stack tight">
            <Sentences rows={rows.slice(shown)} shown={A_FOLD} />
          </div>
        </Disclosure>
      )}
    </>
  )
}
