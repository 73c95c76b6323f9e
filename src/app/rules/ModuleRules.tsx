import { useTranslation } from 'react-i18next'
import { useRecoilValue, waitForAll } from 'recoil'
import type { ProposalModule } from '../../core/daos/types'
import { votingRulesSelector } from '../../state/daos/memberSelectors'
import { executionRulesSelector, proposingTermsSelector } from '../../state/daos/proposalSelectors'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { Sentence } from '../../ui/Sentence'
import { PeriodText } from '../dao/PeriodText'
import { PassingRule } from './PassingRule'
import { ProposingRules } from './ProposingRules'

/** One proposal module's settings, in sentences. It may suspend. */
export function ModuleRules({ module }: { module: ProposalModule }) {
  const { t } = useTranslation()
  const [voting, terms, execution] = useRecoilValue(
    waitForAll([votingRulesSelector(module), proposingTermsSelector(module), executionRulesSelector(module)]),
  )
  const veto = voting?.veto

  return (
    <div className="rule-list">
      {voting && (
        <>
          <PassingRule threshold={voting.threshold} />
          <Fact label={t('rules.period.label')}>
            <Sentence id="rules.period.longest" values={{ period: <PeriodText period={voting.period} /> }} />{' '}
            {voting.minPeriod && (
              <Sentence
                id="rules.period.shortest"
                values={{ period: <PeriodText period={voting.minPeriod} /> }}
              />
            )}{' '}
            {t(voting.allowRevoting ? 'proposal.tally.revoting' : 'rules.period.final')}
          </Fact>
          <Fact label={t('rules.veto.label')}>
            {veto ? (
              <Sentence
                id={veto.whileOpen ? 'rules.veto.whileOpen' : 'rules.veto.oncePassed'}
                values={{
                  vetoer: <Address address={veto.vetoer} short />,
                  period: <PeriodText period={veto.timelock} />,
                }}
              />
            ) : (
              t('rules.veto.none')
            )}{' '}
            {veto?.earlyExecute && t('proposal.veto.early')}
          </Fact>
        </>
      )}
      <ProposingRules {...terms} />
      <Fact label={t('rules.execution.label')}>
        {execution.executor ? (
          <Sentence
            id="proposal.executors.only"
            values={{ executor: <Address address={execution.executor} short /> }}
          />
        ) : (
          t(execution.onlyMembersExecute ? 'rules.execution.members' : 'rules.execution.anyone')
        )}{' '}
        {t(execution.closesOnFailure ? 'rules.execution.closes' : 'rules.execution.retries')}
      </Fact>
    </div>
  )
}
