import { useTranslation } from 'react-i18next'
import { CoreActionKey } from '../../actionBase/types'
import { eventAttribute, type TxEvent } from '../../core/chain/events'
import type { DraftAction } from '../../core/read/fieldValues'
import { CopyButton } from '../../ui/CopyButton'
import { Notice } from '../../ui/Notice'

type Props = { events: TxEvent[]; onInstantiate(actions: DraftAction[]): void }

/** The ids of the code that a transaction stored, each with the way on to a contract. */
export function StoredCodes({ events, onInstantiate }: Props) {
  const { t } = useTranslation()
  const ids = events.flatMap(
    (event) => (event.type === 'store_code' && eventAttribute(event, 'code_id')) || [],
  )
  return ids.map((codeId) => (
    <Notice key={codeId} code="codeStored">
      <strong>{t('compose.codeStored', { codeId })}</strong>{' '}
      <CopyButton text={codeId} label={t('compose.copyCodeId')} />{' '}
      <button
        type="button"
        onClick={() => onInstantiate([{ key: CoreActionKey.Instantiate, restored: { codeId } }])}
      >
        {t('compose.instantiateCode', { codeId })}
      </button>
    </Notice>
  ))
}
