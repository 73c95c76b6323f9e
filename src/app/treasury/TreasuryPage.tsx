import { useTranslation } from 'react-i18next'
import { useReading } from '../../state/chainReading'
import { eventSignal } from '../../state/daos/signals'
import { useOptional } from '../../state/useOptional'
import { useOurs } from '../../state/ours/useOurs'
import { OursDisplay } from '../control/OursDisplay'
import { DaoFrame } from '../dao/DaoFrame'
import { useDao } from '../dao/useDao'
import { PluginSlot } from '../plugins/PluginSlot'
import { RemoteAccountsPanel } from '../remote/RemoteAccountsPanel'
import { Panel } from '../shell/Panel'
import { ReadingPanel, ReadingView } from '../shell/ReadingView'
import { RefreshButton } from '../shell/RefreshButton'
import { ClaimsPanel } from './ClaimsPanel'
import { LedgerView } from './LedgerView'
import { Nfts } from './Nfts'
import { Positions } from './Positions'
import { StakePanel } from './StakePanel'
import { SubDaosPanel } from './SubDaosPanel'
import { Tokens } from './Tokens'
import { treasuryReading } from './treasuryReading'
import { VestsPanel } from './VestsPanel'

import './treasury.css'

export default function TreasuryPage() {
  const { t } = useTranslation()
  const dao = useDao()
  const books = useReading(treasuryReading(dao))
  // These signals reload the page when a cw20 or an NFT arrives, even one that the DAO has never seen.
  useOptional(eventSignal({ tag: 'wasm.to', address: dao.address }))
  useOptional(eventSignal({ tag: 'wasm.recipient', address: dao.address }))
  const { treasury, ledger, nfts } = books.value ?? {}
  const ours = useOurs(dao, { positions: true })

  return (
    <DaoFrame>
      <OursDisplay ours={ours.value}>
        <div className="treasury-columns">
          <div className="stack">
            <ClaimsPanel />
            <Panel title={t('treasury.tokens')} tools={<RefreshButton readings={[books, ours]} />}>
              <ReadingView reading={books}>
                {(value) => <Tokens treasury={value.treasury} ours={ours.value} />}
              </ReadingView>
            </Panel>
            <RemoteAccountsPanel ours={ours.value} />
            <Positions reading={ours} />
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
      </OursDisplay>
    </DaoFrame>
  )
}
