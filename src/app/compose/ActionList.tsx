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
    <ActionsEditor
      name={option === undefined ? 'actions' : `options.${option}.actions`}
      encoder={editing.encoder}
      empty={t('editor.empty')}
      hasShortcuts
      onPasteRows={box.pasteMore}
      extra={(add) => <SheetTools {...props} box={box} onAdd={add} />}
    />
  )
}

/** The review of one list of actions, as of the last pause in typing. */
export function SettledCheck({ editing, option }: Props) {
  const actions = useSettledActions(option)
  return (
    <Boundary lines={1}>
      <DraftCheck actions={actions} module={editing.module} />
    </Boundary>
  )
}
