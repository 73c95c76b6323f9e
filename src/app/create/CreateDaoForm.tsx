import { fromHex } from '@cosmjs/encoding'
import { useState } from 'react'
import { FormProvider, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { useNavigate } from 'react-router'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { useChain } from '../../state/connection'
import { changeEntry } from '../../state/outbox/outbox'
import { useSent } from '../../state/outbox/useSent'
import { useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { SelectInput } from '../../ui/inputs/SelectInput'
import { TextAreaInput, TextInput } from '../../ui/inputs/TextInput'
import { Notice } from '../../ui/Notice'
import { useKeptForm } from '../drafts/useKeptForm'
import { paths } from '../paths'
import { TransactionStatus } from '../shell/TransactionStatus'
import { useContentId } from '../transactions/useContentId'
import { CreationPreview } from './CreationPreview'
import { createdAddress, creationMsgs } from './creationMsgs'
import { type DaoForm, restoreDaoForm } from './daoForm'
import { daoKindsOn, PRE_PROPOSE_CODE } from './daoKinds'
import { useCodeTrial } from './useCodeTrial'
import { MemberFields, TokenFields } from './VoterFields'
import { VotingRuleFields } from './VotingRuleFields'

type Props = { codeIds: Record<string, number>; coreChecksum: string }

export function CreateDaoForm({ codeIds, coreChecksum }: Props) {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const chain = useChain()
  const account = useAccount()
  const { contentId, forget } = useContentId('create')
  const source = { kind: 'create', contentId } as const
  const transaction = useTransaction(source)
  const kinds = daoKindsOn(chain)
  const { form, keep } = useKeptForm('create', (kept) => restoreDaoForm(kept, kinds))
  const kind = useWatch({ control: form.control, name: 'kind' })
  const [problem, setProblem] = useState<string>()
  const [previewed, setPreview] = useState<{ creator: string; msgs: CosmosMsg[] }>()
  // Drop the preview if the account changes, since the messages name their creator.
  const preview = previewed?.creator === account?.address ? previewed : undefined
  // One salt gives one address, so sending again after an unconfirmed attempt cannot make a second DAO.
  const creationBy = (creator: string) => ({
    chainId: chain.chainId,
    creator,
    codeIds,
    coreChecksum,
    salt: fromHex(contentId),
  })
  const sent = useSent(source, (_tx, { hash, address }) => {
    keep(false)
    forget()
    changeEntry(hash, { isSeen: true })
    void navigate(paths.dao(chain.chainId, createdAddress(creationBy(address))))
  })

  const trial = useCodeTrial()
  const isBusy = sent !== undefined || transaction.stage !== undefined || trial.isRunning

  async function showPreview(values: DaoForm) {
    if (!account) return
    if ((kind === 'members' ? values.members : values.holders).length === 0)
      return setProblem(t('create.noVoters'))
    setProblem(undefined)
    const msgs = creationMsgs(values, creationBy(account.address))
    if (await trial.passes(account.address, msgs)) setPreview({ creator: account.address, msgs })
  }

  return (
    <FormProvider {...form}>
      <form
        className="stack"
        noValidate
        onSubmit={form.handleSubmit(showPreview, () => setProblem(t('compose.invalid')))}
      >
        <fieldset className="stack bare" disabled={isBusy || preview !== undefined}>
          <TextInput fieldName="name" label={t('create.name')} required />
          <TextAreaInput fieldName="description" label={t('compose.description')} rows={3} />
          <SelectInput fieldName="kind" label={t('create.kind')} hint={t(`create.kindHint.${kind}`)}>
            {kinds.map((offered) => (
              <option key={offered} value={offered}>
                {t(`create.kinds.${offered}`)}
              </option>
            ))}
          </SelectInput>
          {kind === 'members' ? <MemberFields /> : <TokenFields />}
          <VotingRuleFields />
        </fieldset>
        <p className="muted">
          {t(PRE_PROPOSE_CODE in codeIds ? 'create.votersPropose' : 'create.anyoneProposes')}{' '}
          {t('create.ownAdmin')}
        </p>
        {trial.notice}
        {problem && <Notice tone="danger">{problem}</Notice>}
        {!preview && (
          <div className="page-head">
            <p className="grow muted">{!account && t('wallet.needed')}</p>
            <button className="primary" disabled={!transaction.canSend || isBusy}>
              {t('compose.preview')}
            </button>
          </div>
        )}
      </form>
      {preview && <CreationPreview {...preview} transaction={transaction} />}
      <TransactionStatus transaction={transaction} />
      {preview && (
        <div>
          <button type="button" disabled={isBusy} onClick={() => setPreview(undefined)}>
            {t('compose.back')}
          </button>
        </div>
      )}
    </FormProvider>
  )
}
