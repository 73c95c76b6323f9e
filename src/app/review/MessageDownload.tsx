import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { messageFile } from '../../core/review/messageFile'
import { CopyButton } from '../../ui/CopyButton'
import { Fact } from '../../ui/Fact'

/** The messages as a file, and that file's hash. */
export function MessageDownload({ msgs }: { msgs: CosmosMsg[] }) {
  const { t } = useTranslation()
  const { text, sha256 } = useMemo(() => messageFile(msgs), [msgs])
  return (
    <Fact label={t('review.download.hash')}>
      <span className="mono">{sha256}</span>
      <CopyButton text={sha256} label={t('review.download.copy')} />{' '}
      <a href={`data:application/json,${encodeURIComponent(text)}`} download="messages.json">
        {t('review.download.link')}
      </a>
    </Fact>
  )
}
