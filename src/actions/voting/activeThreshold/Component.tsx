import { OptionsInput } from '../../inputs/OptionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { PercentInput } from '../../../ui/inputs/PercentInput'
import { PowerInput } from '../../settings/RuleInputs'
import { useParts } from '../../settings/useParts'
import type { ActiveThresholdData } from './spec'

export default function ActiveThresholdComponent(props: ActionComponentProps<ActiveThresholdData>) {
  const { field, lead, text } = useActionForm(props)
  const { part } = useParts<ActiveThresholdData['threshold']>(field('threshold'))
  const { kind } = props.data.threshold
  return (
    <>
      {lead({}, kind === 'none' ? 'leadNone' : 'lead')}
      <OptionsInput
        {...part('kind')}
        names={['none', 'percent', 'count']}
        text={(name) => text(`kinds.${name}`)}
      />
      {kind === 'percent' && <PercentInput {...part('percent')} />}
      {kind === 'count' && <PowerInput {...part('count')} />}
      <AddressInput {...field('module')} disabled />
    </>
  )
}
