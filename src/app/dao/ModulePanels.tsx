import { lazy } from 'react'
import { useTranslation } from 'react-i18next'
import { proposingTermsSelector } from '../../state/daos/proposalSelectors'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { useOptional } from '../../state/useOptional'
import { Panel } from '../shell/Panel'
import { DisabledNotice } from './DisabledNotice'
import { ProposalList } from './ProposalList'
import { UnknownModule } from './UnknownModule'
import { useDao } from './useDao'

const PendingProposals = lazy(() => import('./PendingProposals'))

/** One module's proposals, and those that wait to become one. */
export function ModulePanels({ module }: { module: ProposalModule }) {
  const { t } = useTranslation()
  const isOnly = useDao().proposalModules.length === 1
  const adapter = findAdapter(PROPOSAL_ADAPTERS, module)
  const { prePropose, approver } = useOptional(adapter && proposingTermsSelector(module)) ?? {}
  const { prefix } = module
  const title = adapter?.hasOptions ? 'dao.optionsOf' : 'dao.proposalsOf'

  return (
    <>
      {prePropose && approver && (
        <Panel title={t(isOnly ? 'approval.title' : 'approval.titleOf', { prefix })}>
          <PendingProposals module={module} prePropose={prePropose} approver={approver} />
        </Panel>
      )}
      <Panel title={t(isOnly ? 'dao.proposals' : title, { prefix })}>
        <DisabledNotice module={module} />
        {adapter ? <ProposalList module={module} /> : <UnknownModule module={module} role="proposal" />}
      </Panel>
    </>
  )
}
