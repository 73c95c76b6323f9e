import { useMemo } from 'react'
import { ActionsEditor } from '../../actions/editor/ActionsEditor'
import type { DraftEncoder } from '../../actions/editor/DraftEncoder'
import type { ProposalModule } from '../../adapters/types'
import { stringifyJson } from '../../cosmos/json'
import { DraftCheck } from '../review/DraftCheck'
import { Boundary } from '../shell/Boundary'
import { useSettledDraft } from './SettledDraft'

/** `option` is the index of the option that the list belongs to, if any. */
type Props = { module: ProposalModule; encoder: DraftEncoder; option?: number }

export function ActionList({ module, encoder, option }: Props) {
  const name = option === undefined ? 'actions' : `options.${option}.actions`
  return (
    <>
      <ActionsEditor name={name} encoder={encoder} />
      <Boundary lines={1}>
        <SettledCheck module={module} option={option} />
      </Boundary>
    </>
  )
}

function SettledCheck({ module, option }: Omit<Props, 'encoder'>) {
  const settled = useSettledDraft()
  const part = option === undefined ? settled : settled?.options[option]
  const latest = part?.actions.map(({ msgs }) => msgs) ?? []
  const text = stringifyJson(latest)
  // Keyed by content, so that an edit to the description does not ask the chain again.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const actions = useMemo(() => latest, [text])
  return <DraftCheck actions={actions} module={module} />
}
