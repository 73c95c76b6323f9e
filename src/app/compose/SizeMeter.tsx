import { useTranslation } from 'react-i18next'
import type { ProposalContent } from '../../core/daos/proposal'
import { proposalAdapterOf } from '../../core/daos/registry'
import { proposingTermsSelector } from '../../state/daos/proposalSelectors'
import type { Module } from '../../core/daos/types'
import { useOptional } from '../../state/useOptional'
import { Notice } from '../../ui/Notice'

/** The proposal's size against its module's cap. */
export function SizeMeter({ module, content }: { module: Module; content: ProposalContent }) {
  const { t } = useTranslation()
  const max = useOptional(proposingTermsSelector(module))?.maxBytes
  if (max === undefined) return null
  const bytes = proposalAdapterOf(module).storedBytes(content)
  if (bytes <= max) return <p className="muted">{t('compose.size', { bytes, max })}</p>
  return (
    <Notice tone="warning" code="tooLarge">
      {t('compose.tooLarge', { bytes, max })}
    </Notice>
  )
}
