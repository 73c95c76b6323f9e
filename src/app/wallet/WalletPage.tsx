import { useMemo, useState } from 'react'
import { FormProvider } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { isJsonObject, type JsonObject, listAt, parseJson } from '../../core/cosmos/json'
import { objectAt } from '../../core/cosmos/readJson'
import type { ProposalContent } from '../../core/daos/proposal'
import type { DraftAction } from '../../core/read/fieldValues'
import { DraftEncoder } from '../../editor/DraftEncoder'
import { useSent } from '../../state/outbox/useSent'
import { useAccount } from '../../state/useWallets'
import { encodeForm, toWholeContent } from '../compose/encodeForm'
import { useFollowedPreview } from '../compose/useFollowedPreview'
import { usePreview } from '../compose/usePreview'
import { useKeptForm } from '../drafts/useKeptForm'
import { Boundary } from '../shell/Boundary'
import { PageTitle } from '../shell/PageTitle'
import { useContentId } from '../transactions/useContentId'
import { WalletEditor } from './WalletEditor'
import { WalletPreview } from './WalletPreview'
import { WalletScope } from './WalletScope'

/** Composes actions as the connected account's own transaction. */
export default function WalletPage() {
  const { t } = useTranslation()
  const address = useAccount()?.address ?? ''
  const { form, keep } = useKeptForm('wallet', restoreWalletForm)
  const [previewed, setPreview] = usePreview<ProposalContent & { sender: string }>()
  const [encoder] = useState(() => new DraftEncoder())
  const { contentId, renew, forget } = useContentId('wallet')
  const source = { kind: 'send', contentId } as const
  const sent = useSent(source, () => {
    keep(false)
    forget()
  })
  // After a reload, the page goes on from where it was.
  const sender = sent?.address
  const messages = sent?.messages
  const resumed = useMemo(
    () => (sender && messages ? { sender, msgs: parseJson(messages) as CosmosMsg[] } : undefined),
    [sender, messages],
  )
  // The preview follows the form only until it is sent, and while the same account is connected.
  const follows = !sent && previewed?.sender === address
  const { content, reread } = useFollowedPreview(form.watch, follows ? previewed : undefined, encode)
  const preview = resumed ?? (previewed && { sender: previewed.sender, msgs: (content ?? previewed).msgs })

  function encode() {
    const whole = toWholeContent(encodeForm(form, encoder), false, t)
    if (whole.msgs.length === 0) throw new Error(t('walletMode.noActions'))
    return whole
  }

  function edit() {
    keep(true)
    renew()
    setPreview(undefined)
  }

  function startAgain(actions: DraftAction[]) {
    form.reset({ actions })
    edit()
  }

  return (
    <div className="stack narrow">
      <div className="stack tight">
        <PageTitle>{t('walletMode.title')}</PageTitle>
        <p className="muted">{t('walletMode.subtitle')}</p>
      </div>
      {/* Hidden and not removed, so that every box is as it was left. */}
      <div hidden={preview !== undefined}>
        <Boundary>
          <WalletScope address={address}>
            <FormProvider {...form}>
              <WalletEditor
                encoder={encoder}
                canPreview={address !== ''}
                onPreview={() => setPreview({ ...encode(), sender: address })}
              />
            </FormProvider>
          </WalletScope>
        </Boundary>
      </div>
      {preview && (
        <WalletScope address={preview.sender}>
          <WalletPreview
            {...preview}
            reread={follows ? reread : undefined}
            source={source}
            sent={sent}
            onBack={edit}
            onStartAgain={startAgain}
          />
        </WalletScope>
      )}
    </div>
  )
}

type WalletForm = { actions: DraftAction[] }

/**
 * Restores the wallet form. Unlike a draft it keeps values and not messages, since messages may name a sender
 * and the account can change.
 */
function restoreWalletForm(kept: JsonObject): WalletForm {
  const actions = listAt(kept, 'actions')
    .filter(isJsonObject)
    .map((action) => ({
      key: String(action.key),
      restored: objectAt(action, 'data') ?? objectAt(action, 'restored') ?? {},
      base: objectAt(action, 'base'),
    }))
  return { actions }
}
