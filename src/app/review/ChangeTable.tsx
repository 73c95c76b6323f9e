import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { formatAmount, formatShare } from '../../core/cosmos/amount'
import type { JsonObject } from '../../core/cosmos/json'
import type { Change } from '../../core/review/changes/Change'
import { changedFields, keysOfBoth, totalWeight } from '../../core/review/changes/changedFields'
import { integerAt } from '../../core/cosmos/readJson'
import type { Review } from '../../core/review/Review'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { fieldLabel, FieldValue } from './FieldValue'

type Line = { label: ReactNode; before: ReactNode; after: ReactNode }

/** Old and new values of just the fields that change, and what the old ones are taken from. */
export function ChangeTable({ change, review }: { change: Change; review: Review }) {
  const { t } = useTranslation()
  const { kind, before, after, contract, followsEarlier, basis } = change
  const fields = changedFields(before, after)
  const lines = fields.map((field) => ({
    label: <SafeText>{kind === 'item' ? field.path.join() : fieldLabel(t, field.path)}</SafeText>,
    before: <FieldValue name={field.path.at(-1)} value={field.before} contract={contract} />,
    after: <FieldValue name={field.path.at(-1)} value={field.after} contract={contract} />,
  }))
  const baseline = review.stage.name === 'executed' ? 'executed' : review.baseline ? 'current' : 'latest'

  return (
    <div className="changes">
      {fields.length === 0 ? (
        <p>{t('review.changes.none')}</p>
      ) : kind === 'members' ? (
        <MemberChanges before={before} after={after} />
      ) : (
        <Lines heading={t('review.changes.field')} lines={lines} />
      )}
      <p className="effect-detail">
        <Sentence
          id={`review.baseline.${baseline}`}
          values={{ contract: <Address address={contract} short />, height: review.baseline }}
        />{' '}
        {basis === 'observed' && `${t('rehearsal.changes.observed')} `}
        {followsEarlier && t('review.baseline.earlier')}
      </p>
    </div>
  )
}

function MemberChanges({ before, after }: Pick<Change, 'before' | 'after'>) {
  const { t, i18n } = useTranslation()
  const [totalBefore, totalAfter] = [totalWeight(before), totalWeight(after)]
  const number = (weight: bigint) => formatAmount(weight, 0, i18n.language)
  const power = (weights: JsonObject, total: bigint, address: string) => {
    const weight = integerAt(weights, address)
    if (weight === undefined) return <em className="muted">{t('review.changes.notMember')}</em>
    return `${number(weight)} (${formatShare(weight, total, i18n.language)})`
  }
  const line = (address: string) => ({
    label: <Address address={address} short />,
    before: power(before, totalBefore, address),
    after: power(after, totalAfter, address),
  })
  const members = keysOfBoth(before, after)
  const edited = members.filter((address) => before[address] !== after[address])
  const diluted = totalBefore === totalAfter ? [] : members.filter((one) => before[one] === after[one])
  const total = { label: t('review.changes.total'), before: number(totalBefore), after: number(totalAfter) }

  return (
    <>
      <Lines heading={t('review.changes.weight')} lines={[...edited.map(line), total]} />
      {diluted.length > 0 && (
        <Disclosure summary={t('review.changes.diluted', { count: diluted.length })}>
          <Lines heading={t('review.changes.weight')} lines={diluted.map(line)} />
        </Disclosure>
      )}
    </>
  )
}

export function Lines({ heading, lines }: { heading: string; lines: Line[] }) {
  const { t } = useTranslation()
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          <th scope="col">{t('review.changes.before')}</th>
          <th scope="col">{t('review.changes.after')}</th>
        </tr>
      </thead>
      <tbody>
        {lines.map(({ label, before, after }, index) => (
          <tr key={index}>
            <th scope="row">{label}</th>
            <td>{before}</td>
            <td className="changed">{after}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
