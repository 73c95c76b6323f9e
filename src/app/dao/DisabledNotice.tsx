import { useTranslation } from 'react-i18next'
import type { ProposalModule } from '../../core/daos/types'
import { Notice } from '../../ui/Notice'

export function DisabledNotice({ module }: { module: ProposalModule }) {
  const { t } = useTranslation()
  if (module.enabled) return null
  return (
    <Notice tone="warning" code="moduleDisabled">
      {t('dao.moduleDisabled', { prefix: module.prefix })}
    </Notice>
  )
}
