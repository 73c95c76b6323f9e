import { useTranslation } from 'react-i18next'
import { revealInvisible } from '../../core/cosmos/invisible'
import { STATUSES } from '../../core/daos/proposal'

/** A status that Docket does not know is shown as the chain spells it. */
export function StatusBadge({ status }: { status: string }) {
  const { t } = useTranslation()
  return (
    <span className="status" data-status={status}>
      {STATUSES.includes(status) ? t(`proposal.status.${status}`) : revealInvisible(status)}
    </span>
  )
}
