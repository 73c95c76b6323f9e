import { useTranslation } from 'react-i18next'
import { ActionsEditor } from '../../editor/ActionsEditor'
import type { DraftEncoder } from '../../editor/DraftEncoder'
import { FormProblem, useSubmit } from '../../editor/FormProblem'
import { UndoButtons } from '../../editor/history/UndoButtons'

type Props = { encoder: DraftEncoder; canPreview: boolean; onPreview(): void }

export function WalletEditor({ encoder, canPreview, onPreview }: Props) {
  const { t } = useTranslation()
  const { problem, submit } = useSubmit()
  return (
    <form className="stack" noValidate onSubmit={submit(onPreview)}>
      <div className="panel-head">
        <UndoButtons />
      </div>
      <ActionsEditor name="actions" encoder={encoder} hasShortcuts />
      <FormProblem problem={problem} />
      <div className="page-head">
        <p className="grow muted">{!canPreview && t('wallet.needed')}</p>
        <button className="primary" disabled={!canPreview}>
          {t('compose.preview')}
        </button>
      </div>
    </form>
  )
}
