import { RefreshCw } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { useReading } from '../../state/chainReading'
import { arrivalsSignal } from '../../state/daos/signals'
import { useOptional } from '../../state/useOptional'
import { DaoFrame } from '../dao/DaoFrame'
import { useDao } from '../dao/useDao'
import { PluginSlot } from '../plugins/PluginSlot'
import { Panel } from '../shell/Panel'
import { ReadingPanel, ReadingView } from '../shell/ReadingView'
import { ClaimsPanel } from './ClaimsPanel'
import { LedgerView } from './LedgerView'
import { Nfts } from './Nfts'
import { StakePanel } from './StakePanel'
import { SubDaosPanel } from './SubDaosPanel'
import { Tokens } from './Tokens'
import { booksReading } from './booksReading'
import { VestsPanel } from './VestsPanel'

import './treasury.css'

export default function TreasuryPage() {
  const { t } = useTranslation()
  const dao = useDao()
  const books = useReading(booksReading(dao))
  useOptional(arrivalsSignal({ tag: 'to', address: dao.address }))
  useOptional(arrivalsSignal({ tag: 'recipient', address: dao.address }))
  const { treasury, ledger, nfts } = books.value ?? {}
  const refresh = (
    <button
      type="button"
      className="link"
      aria-disabled={books.isBusy}
      onClick={() => books.isBusy || books.reload()}
    >
      <RefreshCw />
      {t('controls.refresh')}
    </button>
  )

  return (
    <DaoFrame>
      <div className="treasury-columns">
        <div className="stack">
          <ClaimsPanel />
          <Panel title={t('treasury.tokens')} tools={refresh}>
            <ReadingView reading={books}>{(value) => <Tokens treasury={value.treasury} />}</ReadingView>
          </Panel>
          <StakePanel />
          <VestsPanel />
          <ReadingPanel title={t('treasury.nfts')} reading={{ ...books, value: nfts }}>
            {(collections) => <Nfts collections={collections} />}
          </ReadingPanel>
          <PluginSlot slot="treasurySection" />
          <SubDaosPanel />
        </div>
        <Panel title={t('ledger.title')}>
          <ReadingView reading={{ ...books, value: ledger }}>
            {(value) =>
              value && treasury ? (
                <LedgerView ledger={value} treasury={treasury} />
              ) : (
                <p className="empty">{t('ledger.unread')}</p>
              )
            }
          </ReadingView>
        </Panel>
      </div>
    </DaoFrame>
  )
}
