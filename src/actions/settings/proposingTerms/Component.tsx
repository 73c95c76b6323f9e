import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { FormSwitch } from '../../../ui/inputs/FormSwitch'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { DepositInput, PolicyInput } from '../TermsInputs'
import type { ProposingTermsData } from './spec'

export default function ProposingTermsComponent(props: ActionComponentProps<ProposingTermsData>) {
  const { field, lead } = useActionForm(props)
  const { data } = props
  return (
    <>
      {lead({ module: <Address address={data.prePropose} short /> })}
      <AddressInput {...field('prePropose')} disabled />
      <DepositInput {...field('deposit_info')} />
      {data.open_proposal_submission !== null && <FormSwitch {...field('open_proposal_submission')} />}
      {data.submission_policy && <PolicyInput {...field('submission_policy')} />}
      {data.others !== '{}' && <JsonInput {...field('others')} />}
    </>
  )
}
