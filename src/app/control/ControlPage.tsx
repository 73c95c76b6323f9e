import { useTranslation } from 'react-i18next'
import type { Decisiveness, Ours } from '../../core/ours/Ours'
import { decisivenessSentence } from '../../core/ours/sentences'
import { useControl } from '../../state/ours/useOurs'
import { Notice } from '../../ui/Notice'
import { DaoFrame } from '../dao/DaoFrame'
import { useDao } from '../dao/useDao'
import { RemoteAccountsPanel } from '../remote/RemoteAccountsPanel'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'
import { RefreshButton } from '../shell/RefreshButton'
import { AddContract } from './AddContract'
import { Claims } from './Claims'
import { Contracts } from './Contracts'
import { Diagram } from './Diagram'
import { MissedList } from './MissedList'
import { OursDisplay } from './OursDisplay'
import { OursSentence } from './OursSentence'
import { Powers } from './Powers'

import './control.css'

export default function ControlPage() {
  const { t } = useTranslation()
  const dao = useDao()
  const reading = useControl(dao)
  const { ours, decisiveness } = reading.value ?? {}

  return (
    <DaoFrame>
      <OursDisplay ours={ours}>
        <div className="columns">
          <div className="stack">
            <Panel title={t('control.powers')} tools={<RefreshButton readings={[reading]} />}>
              <ReadingView reading={reading}>
                {(found) => (
                  <>
                    <Lead ours={found.ours} />
                    <Powers ours={found.ours} powers={found.ours.powers} />
                  </>
                )}
              </ReadingView>
            </Panel>
            <RemoteAccountsPanel ours={ours} listsPowers />
            {ours && (
              <Panel title={t('control.contracts')}>
                <Contracts ours={ours} />
              </Panel>
            )}
          </div>
          <div className="stack">
            {ours && (
              <>
                <Panel title={t('control.decide')}>
                  <CanDecide decisiveness={decisiveness} />
                </Panel>
                <Panel title={t('control.diagram')}>
                  <Diagram ours={ours} />
                </Panel>
                <Claims ours={ours} />
              </>
            )}
            <Panel title={t('control.missed')}>
              <p className="muted small">{t('ours.missed.always')}</p>
              {ours && <MissedList missed={ours.missed} />}
              <AddContract dao={dao.address} />
            </Panel>
          </div>
        </div>
      </OursDisplay>
    </DaoFrame>
  )
}

function Lead({ ours: { powers, contracts, remote, missed, block } }: { ours: Ours }) {
  const { t } = useTranslation()
  const outsiders = new Set(
    powers.flatMap(({ holder, isOutsider, kind }) => (isOutsider && kind !== 'governance' ? holder : [])),
  )
  const none = remote.length > 0 ? 'remote.noneAtHome' : 'control.leadNone'
  return (
    <>
      <p>
        <strong>{t(outsiders.size > 0 ? 'control.lead' : none, { count: outsiders.size })}</strong>{' '}
        <span className="muted">
          {t('control.scope', { count: contracts.length, height: block.height })}
          {remote.length > 0 && ` ${t('remote.apart')}`}
        </span>
      </p>
      {missed.some(({ code }) => ['unanswered', 'stopped', 'history', 'storage'].includes(code)) && (
        <Notice tone="warning">{t('control.incomplete')}</Notice>
      )}
    </>
  )
}

function CanDecide({ decisiveness }: { decisiveness?: Decisiveness | null }) {
  const { t } = useTranslation()
  if (!decisiveness) return <p className="muted">{t('control.decideUnknown')}</p>
  const { answer } = decisiveness
  return (
    <p className={answer === 'no' || answer === 'barely' ? 'warning-text' : undefined} data-decides={answer}>
      <OursSentence say={(words) => decisivenessSentence(decisiveness, words)} />
    </p>
  )
}
