import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { proposalAdapterOf } from '../../core/daos/registry'
import { joinParagraphs } from '../../core/formats/sheets/memoLine'
import { proposingTermsSelector } from '../../state/daos/proposalSelectors'
import { CoreActionKey } from '../../actionBase/types'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { LIMITS } from '../../core/cosmos/limits'
import { useOptional } from '../../state/useOptional'
import { Notice } from '../../ui/Notice'
import type { DraftForm, Editing } from '../compose/draftForm'
import { type EncodedForm, encodeForm, toContent } from '../compose/encodeForm'
import { useSettledDraft } from '../compose/SettledDraft'
import { formToDraft } from './formToDraft'
import { splitActions } from './splitActions'

/** Where the draft and `adding` are too much for one proposal, offers to make several drafts of them. */
export function SplitOffer({
  editing,
  adding = [],
}: {
  editing: Editing
  adding?: { msg: CosmosMsg; memo?: string }[]
}) {
  const { t } = useTranslation()
  const { session, module, encoder } = editing
  const form = useFormContext<DraftForm>()
  const settled = useSettledDraft()
  const adapter = proposalAdapterOf(module)
  const maxBytes = useOptional(proposingTermsSelector(module))?.maxBytes ?? Infinity
  if (!settled || adapter.hasOptions) return null

  const added = adding.map(({ msg, memo }) => ({ action: { key: CoreActionKey.Custom }, msgs: [msg], memo }))
  const withAdded = (draft: EncodedForm) => ({ ...draft, actions: [...draft.actions, ...added] })
  const deal = (draft: EncodedForm) =>
    splitActions(draft, { maxBytes, storedBytes: (content) => adapter.storedBytes(content) })
  const whole = withAdded(settled)
  if (
    adapter.storedBytes(toContent(withMemos(whole))) <= maxBytes &&
    whole.actions.length <= LIMITS.draftActions
  )
    return null
  // With no actions it is the text that is too long, and only actions are split.
  if (whole.actions.length === 0) return null
  const count = deal(whole)?.length
  if (count === undefined) return <Notice tone="warning">{t('drafts.cannotSplit')}</Notice>

  function split() {
    // Read again, since the author may have typed since the last pause.
    const latest = withAdded(encodeForm(form, encoder))
    const parts = deal(latest)?.map((actions, index, { length }) => {
      const title = t('drafts.partTitle', { title: latest.title, number: index + 1, total: length }).trim()
      return formToDraft(withMemos({ ...latest, title, actions }))
    })
    if (parts) session.split(parts)
  }

  return (
    <Notice code="splitOffered">
      <div className="stack tight">
        <p>{t('drafts.splitHint')}</p>
        <div>
          <button type="button" onClick={split}>
            {t('drafts.split', { count })}
          </button>
        </div>
      </div>
    </Notice>
  )
}

/** Each part's description has the memos of its own payments. */
function withMemos(form: EncodedForm): EncodedForm {
  const memos = form.actions.flatMap(({ memo }) => memo ?? []).join('\n')
  return { ...form, description: joinParagraphs(form.description, memos) }
}
