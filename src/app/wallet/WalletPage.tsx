import { useState } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { useAccount } from '../../state/useWallets'
import { Boundary } from '../shell/Boundary'
import { PageTitle } from '../shell/PageTitle'
import { WalletEditor, type WalletForm } from './WalletEditor'
import { WalletPreview } from './WalletPreview'
import { WalletScope } from './WalletScope'

/** Composes actions as the connected account's own transaction. */
export default function WalletPage() {
  const { t } = useTranslation()
  const address = useAccount()?.address ?? ''
  const form = useForm<WalletForm>({ mode: 'onTouched', defaultValues: { actions: [] } })
  const [preview, setPreview] = useState<{ sender: string; msgs: CosmosMsg[] }>()

  function startAgain() {
    form.reset()
    setPreview(undefined)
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
                canPreview={address !== ''}
                onPreview={(msgs) => setPreview({ sender: address, msgs })}
              />
            </FormProvider>
          </WalletScope>
        </Boundary>
      </div>
      {preview && (
        <WalletScope address={preview.sender}>
          <WalletPreview {...preview} onBack={() => setPreview(undefined)} onStartAgain={startAgain} />
        </WalletScope>
      )}
    </div>
  )
}
