import { useTranslation } from 'react-i18next'
import { ActionsEditor } from '../../editor/ActionsEditor'
import { DraftCheck } from '../review/DraftCheck'
import { SheetTools } from '../sheets/SheetTools'
import { useImportBox } from '../sheets/useImportBox'
import { Boundary } from '../shell/Boundary'
import type { Editing } from './draftForm'
import { useSettledActions } from './SettledDraft'

/** `option` is the index of the option that the list belongs to, if any. */
type Props = { editing: Editing; option?: number }

export function ActionList(props: Props) {
  const { t } = useTranslation()
  const { editing, option } = props
  const box = useImportBox(editing, option)
  return (
    <>
      <ActionsEditor
        name={option === undefined ? 'actions' : `options.${option}.actions`}
        encoder={editing.encoder}
        empty={t('editor.empty')}
        extra={(add) => <SheetTools {...props} box={box} onAdd={add} />}
      />
      <Boundary lines={1}>
        <SettledCheck {...props} />
      </Boundary>
    </>
  )
}

function SettledCheck({ editing, option }: Props) {
  return <DraftCheck actions={useSettledActions(option)} module={editing.module} />
}
