import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { DurationText } from '../../../ui/DurationText'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { DurationInput } from '../../../ui/inputs/DurationInput'
import type { UnstakingPeriodData } from './spec'

export default function UnstakingPeriodComponent(props: ActionComponentProps<UnstakingPeriodData>) {
  const { field, lead } = useActionForm(props)
  const { duration, owner, manager } = props.data
  // Readers see the owner and the manager even if the message omits them, since omitting them clears them.
  const showsRoles = !props.isCreating || owner !== null || manager !== null
  return (
    <>
      {duration ? lead({ duration: <DurationText duration={duration} /> }) : lead({}, 'leadNone')}
      <DurationInput {...field('duration')} optional />
      {showsRoles && <AddressInput {...field('owner')} optional />}
      {showsRoles && <AddressInput {...field('manager')} optional />}
      <AddressInput {...field('contract')} disabled />
    </>
  )
}
