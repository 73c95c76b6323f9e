import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { connectionAtom } from '../../state/connection'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { useDao } from '../dao/useDao'
import { download } from '../files/download'

const KINDS = ['proposals', 'payments'] as const

/** Downloads all of the DAO's proposals, or the payments in them, as CSV. */
export function ExportProposals() {
  const { t } = useTranslation()
  const dao = useDao()
  const connection = useRecoilValue(connectionAtom)
  const [count, setCount] = useState<number>()
  const [failure, setFailure] = useState<string>()

  async function save(kind: (typeof KINDS)[number]) {
    if (count !== undefined) return
    setCount(0)
    setFailure(undefined)
    try {
      const { queryAllProposals, proposalsCsv, proposedPaymentsCsv } = await import('./proposalsCsv')
      const proposals = await queryAllProposals(connection.rpc, dao, setCount)
      const csv =
        kind === 'proposals' ? proposalsCsv(proposals) : await proposedPaymentsCsv(connection, proposals)
      download(`${dao.name} ${kind}`, 'csv', csv)
    } catch (error) {
      setFailure(errorMessage(error))
    }
    setCount(undefined)
  }

  return (
    <div className="stack tight">
      <div className="meta">
        {KINDS.map((kind) => (
          <button
            key={kind}
            type="button"
            className="link"
            aria-disabled={count !== undefined}
            onClick={() => void save(kind)}
          >
            {t(`export.${kind}`)}
          </button>
        ))}
        {count !== undefined && <span role="status">{t('export.progress', { count })}</span>}
      </div>
      {failure !== undefined && (
        <Notice tone="danger">
          <SafeText>{t('export.failed', { reason: failure })}</SafeText>
        </Notice>
      )}
    </div>
  )
}
