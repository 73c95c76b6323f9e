import { useTranslation } from 'react-i18next'
import type { Change } from '../../core/review/changes/Change'
import { changedFields } from '../../core/review/changes/changedFields'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { SafeText } from '../../ui/SafeText'
import { fieldLabel } from './FieldValue'

/** Names what changes in each contract. The cards have the values. */
export function ChangeSummary({ changes }: { changes: Change[] }) {
  const { t } = useTranslation()
  const byContract = new Map<string, Set<string>>()
  for (const { contract, kind, before, after, basis } of changes) {
    const fields = changedFields(before, after)
    if (fields.length === 0 || basis === 'superseded') continue
    const labels = byContract.get(contract) ?? new Set()
    if (kind === 'members') labels.add(t('review.changes.members', { count: fields.length }))
    else if (kind === 'item') labels.add(t('review.changes.items'))
    else for (const { path } of fields) labels.add(fieldLabel(t, path))
    byContract.set(contract, labels)
  }
  if (byContract.size === 0) return null

  return (
    <Fact label={t('review.changes.title')}>
      {[...byContract].map(([contract, labels]) => (
        <div key={contract}>
          <Address address={contract} short /> <SafeText>{[...labels].join(', ')}</SafeText>
        </div>
      ))}
    </Fact>
  )
}
