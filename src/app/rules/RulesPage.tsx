import { useTranslation } from 'react-i18next'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../core/daos/registry'
import { DaoFrame } from '../dao/DaoFrame'
import { DisabledNotice } from '../dao/DisabledNotice'
import { UnknownModule } from '../dao/UnknownModule'
import { useDao } from '../dao/useDao'
import { Panel } from '../shell/Panel'
import { ModuleRules } from './ModuleRules'
import { VotingPower } from './VotingPower'

export default function RulesPage() {
  const { t } = useTranslation()
  const { proposalModules: modules } = useDao()
  return (
    <DaoFrame>
      <div className="columns halves">
        <div className="stack">
          {modules.map((module) => (
            <Panel
              key={module.address}
              title={t(modules.length === 1 ? 'rules.title' : 'rules.titleOf', { prefix: module.prefix })}
            >
              <DisabledNotice module={module} />
              {findAdapter(PROPOSAL_ADAPTERS, module) ? (
                <ModuleRules module={module} />
              ) : (
                <UnknownModule module={module} role="proposal" />
              )}
            </Panel>
          ))}
        </div>
        <Panel title={t('rules.control')}>
          <VotingPower />
        </Panel>
      </div>
    </DaoFrame>
  )
}
