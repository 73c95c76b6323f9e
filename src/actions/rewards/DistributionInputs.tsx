import { Address } from '../../ui/Address'
import { AddressInput } from '../../ui/inputs/AddressInput'
import { IntegerInput } from '../../ui/inputs/NumberInput'
import type { DistributionId } from './distributions'
import type { ActionComponentProps } from '../../actionBase/types'
import { useActionForm } from '../../actionBase/useActionForm'

/** The lead sentence of an action on a reward distribution, and the two fields that name it. */
export function DistributionInputs(props: ActionComponentProps<DistributionId>) {
  const { field, lead } = useActionForm(props)
  const { distributor, id } = props.data
  return (
    <>
      {lead({ id, distributor: <Address address={distributor} short /> })}
      <AddressInput {...field('distributor')} />
      <IntegerInput {...field('id')} />
    </>
  )
}
