import { Download } from 'lucide-react'
import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { queryToken } from '../../core/chain/tokens'
import { distinctBy } from '../../core/cosmos/distinctBy'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { tokenKey } from '../../core/cosmos/token'
import { inBatches } from '../../core/history/inBatches'
import { queryDetails } from '../../core/ledger/details'
import { sumByToken } from '../../core/ledger/flowsByContract'
import { ledgerRows } from '../../core/ledger/ledgerRows'
import type { Movement } from '../../core/ledger/movements'
import type { Ledger } from '../../core/ledger/queryLedger'
import { shownName } from '../../core/names/createNames'
import { queryDaoNames } from '../../core/names/daoNames'
import { namesFor } from '../../core/names/namesFor'
import { vouchFor } from '../../core/names/vouchFor'
import { connectionAtom } from '../../state/connection'
import { browserCache } from '../../state/history/browserCache'
import { useAddressBook } from '../../state/names/addressBook'
import { useNaming } from '../../state/names/NamingContext'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { useDao } from '../dao/useDao'
import { download } from '../files/download'
import { wantedFor } from './ledgerReadings'
import type { Statement } from './useStatement'

/**
 * Downloads every line of the chosen accounts and period, including those that the page sets apart as spam.
 */
export function ExportLedger({ ledger, statement }: { ledger: Ledger; statement: Statement }) {
  const { t } = useTranslation()
  const { chain, rpc } = useRecoilValue(connectionAtom)
  const dao = useDao()
  const { vouched } = useNaming()
  const book = useAddressBook()
  const [{ isBusy, failure }, setState] = useState<{ isBusy?: true; failure?: string }>({})
  const { source, period, isSorted } = statement
  const movements = isSorted ? statement.movements : undefined

  async function save(movements: Movement[]) {
    setState({ isBusy: true })
    const lines = movements.flatMap(({ lines }) => lines)
    const refs = [...sumByToken(lines), ...ledger.accounts].map(({ token }) => token)
    const [{ toCsv }, tokens, details, daoNames] = await Promise.all([
      import('../sheets/toCsv'),
      inBatches(distinctBy(refs, tokenKey), async (token) =>
        vouchFor(await queryToken(rpc, chain, token), vouched, chain),
      ),
      queryDetails({ rpc, cache: browserCache(chain), block: source.block }, source.owners, wantedFor(lines)),
      queryDaoNames({ chain, rpc }, dao),
    ])
    // A file is read by others too, so the connected account has its saved name, and not "You".
    const names = namesFor({ chain, dao, daoNames, book }, (key, replace) => t(key, { replace }))
    const rows = ledgerRows(
      { ...details, movements, owner: dao.address, accounts: period ? undefined : ledger.accounts },
      {
        tokens,
        listed: chain.assets.map(({ symbol }) => symbol),
        nameOf: (address) => shownName(names, address),
      },
    )
    download(`${dao.name} ledger`, 'csv', toCsv(rows))
    setState({})
  }

  return (
    <>
      <button
        type="button"
        aria-disabled={isBusy ?? !movements}
        onClick={() => {
          if (movements && !isBusy)
            save(movements).catch((error: unknown) => setState({ failure: errorMessage(error) }))
        }}
      >
        <Download />
        {t(isBusy ? 'ledger.exporting' : 'ledger.export')}
      </button>
      {failure !== undefined && (
        <Notice tone="danger">
          <SafeText>{t('export.failed', { reason: failure })}</SafeText>
        </Notice>
      )}
    </>
  )
}
