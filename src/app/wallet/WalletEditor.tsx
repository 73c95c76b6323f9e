import { useState } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { ActionsEditor } from '../../editor/ActionsEditor'
import { DraftEncoder } from '../../editor/DraftEncoder'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { FormProblem, useProblem } from '../../editor/FormProblem'
import { UndoButtons } from '../../editor/history/UndoButtons'
import type { WalletForm } from './walletForm'

type Props = { canPreview: boolean; onPreview(msgs: CosmosMsg[]): void }

export function WalletEditor({ canPreview, onPreview }: Props) {
  const { t } = useTranslation()
  const { handleSubmit } = useFormContext<WalletForm>()
  const [encoder] = useState(() => new DraftEncoder())
  const [problem, setProblem] = useProblem()

  function preview({ actions }: WalletForm) {
    const msgs: CosmosMsg[] = []
    for (const [index, action] of actions.entries()) {
      const encoded = encoder.encode(action)
      if ('error' in encoded)
        return setProblem(t('compose.cannotEncode', { number: index + 1, reason: encoded.error }))
      msgs.push(...encoded.msgs)
    }
    if (msgs.length === 0) return setProblem(t('walletMode.noActions'))
    setProblem(undefined)
    onPreview(msgs)
  }

  return (
    <form className="stack" noValidate onSubmit={handleSubmit(preview)}>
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
