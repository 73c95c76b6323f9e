import { DurationText } from '../../../ui/DurationText'
import { DurationInput } from '../../../ui/inputs/DurationInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { PauseDaoData } from './spec'

export default function PauseDaoComponent(props: ActionComponentProps<PauseDaoData>) {
  const { field, lead, text } = useActionForm(props)
  return (
    <>
      {lead({ duration: <DurationText duration={props.data.duration} /> })}
      <DurationInput {...field('duration')} />
      <p className="muted">{text('consequence')}</p>
    </>
  )
}
