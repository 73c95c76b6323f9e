import { Download } from 'lucide-react'
import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { queryToken } from '../../core/chain/tokens'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { inBatches } from '../../core/history/inBatches'
import { ledgerRows } from '../../core/ledger/ledgerRows'
import type { Ledger } from '../../core/ledger/queryLedger'
import { shownName } from '../../core/names/createNames'
import { vouchFor } from '../../core/names/vouchFor'
import { connectionAtom } from '../../state/connection'
import { useNaming } from '../../state/names/NamingContext'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { useDao } from '../dao/useDao'
import { download } from '../files/download'

/** Downloads every line, those of folded tokens too. */
export function ExportLedger({ ledger }: { ledger: Ledger }) {
  const { t } = useTranslation()
  const { chain, rpc } = useRecoilValue(connectionAtom)
  const dao = useDao()
  const { names, vouched } = useNaming()
  const [{ isBusy, failure }, setState] = useState<{ isBusy?: true; failure?: string }>({})

  async function save() {
    setState({ isBusy: true })
    const [{ toCsv }, tokens] = await Promise.all([
      import('../sheets/toCsv'),
      inBatches(ledger.accounts, async ({ token }) =>
        vouchFor(await queryToken(rpc, chain, token), vouched, chain),
      ),
    ])
    download(
      `${dao.name} ledger`,
      'csv',
      toCsv(ledgerRows(ledger, { tokens, nameOf: (address) => shownName(names, address) })),
    )
    setState({})
  }

  return (
    <>
      <button
        type="button"
        aria-disabled={isBusy}
        onClick={() =>
          isBusy ?? void save().catch((error: unknown) => setState({ failure: errorMessage(error) }))
        }
      >
        <Download />
        {t('ledger.export')}
      </button>
      {failure !== undefined && (
        <Notice tone="danger">
          <SafeText>{t('export.failed', { reason: failure })}</SafeText>
        </Notice>
      )}
    </>
  )
}
