import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { type ChainProposal, isOpen } from '../../core/gov/ChainProposal'
import { govProposalRequest } from '../../core/review/gov/govRequest'
import { useChain } from '../../state/connection'
import { chainProposalsSelector } from '../../state/gov'
import { Sentence } from '../../ui/Sentence'
import { VerdictInView } from '../dao/RowVerdict'
import { PagedList } from '../shell/PagedList'
import { PageTitle } from '../shell/PageTitle'
import { Panel } from '../shell/Panel'
import { useUrlParam } from '../shell/useUrlParam'
import { ChainProposalRow } from './ChainProposalRow'
import { GovSupport } from './GovSupport'

/** The chain's own proposals. `?dao=` names the DAO from whose side each then opens. */
export default function GovPage() {
  const { t } = useTranslation()
  const { name } = useChain()
  const [dao] = useUrlParam('dao')
  const [trail, setTrail] = useUrlParam('from')

  return (
    <GovSupport>
      <DisplayProvider>
        <div className="stack narrow">
          <div className="stack tight">
            <PageTitle>{t('chainGov.title')}</PageTitle>
            <p className="muted">
              <Sentence id="chainGov.about" values={{ chain: name }} />
            </p>
          </div>
          <Panel title={t('dao.proposals')}>
            <PagedList
              page={(from?: string) => chainProposalsSelector({ from })}
              trail={[trail.match(/\d{1,19}/g) ?? [], (next) => setTrail(next.join('-'))]}
              labels={{ previous: t('dao.newer'), next: t('dao.older') }}
              empty={t('chainGov.empty')}
            >
              {(proposal) => (
                <ChainProposalRow key={proposal.id} proposal={proposal} dao={dao || undefined}>
                  <OwnVerdict proposal={proposal} />
                </ChainProposalRow>
              )}
            </PagedList>
          </Panel>
        </div>
      </DisplayProvider>
    </GovSupport>
  )
}

function OwnVerdict({ proposal }: { proposal: ChainProposal }) {
  const { bech32Prefix } = useChain()
  const requests = useMemo(
    () => (isOpen(proposal) && proposal.msgs.length > 0 ? [govProposalRequest(bech32Prefix, proposal)] : []),
    [bech32Prefix, proposal],
  )
  return <VerdictInView requests={requests} />
}
