import { VotingPeriodInput } from '../../inputs/VotingPeriodInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { DurationInput } from '../../../ui/inputs/DurationInput'
import { FormSwitch } from '../../../ui/inputs/FormSwitch'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { PercentageInput, ThresholdInput, VetoInput } from '../RuleInputs'
import { V1DepositInput } from '../TermsInputs'
import type { ProposalConfigData } from './spec'

const SWITCHES = ['only_members_execute', 'allow_revoting', 'close_proposal_on_execution_failure'] as const

export default function ProposalConfigComponent(props: ActionComponentProps<ProposalConfigData>) {
  const { field, lead } = useActionForm(props)
  const { data } = props
  const strategy = field('voting_strategy')
  return (
    <>
      {lead({ module: <Address address={data.module} short /> })}
      <AddressInput {...field('module')} disabled />
      {data.threshold && <ThresholdInput {...field('threshold')} />}
      {data.voting_strategy && (
        <PercentageInput {...strategy} fieldName={`${strategy.fieldName}.quorum`} allowZero />
      )}
      <div className="field-row">
        <VotingPeriodInput {...field('max_voting_period')} />
        <DurationInput {...field('min_voting_period')} optional allowZero />
      </div>
      {SWITCHES.map((name) => data[name] !== null && <FormSwitch key={name} {...field(name)} />)}
      {data.veto && <VetoInput {...field('veto')} />}
      {data.deposit_info && <V1DepositInput {...field('deposit_info')} />}
      <AddressInput {...field('dao')} />
      {data.others !== '{}' && <JsonInput {...field('others')} />}
    </>
  )
}
