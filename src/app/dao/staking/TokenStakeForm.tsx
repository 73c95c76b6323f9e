import { FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { TokenPosition, TokenStaking } from '../../../core/daos/staking/types'
import type { Transaction } from '../../../state/useTransaction'
import { Fact } from '../../../ui/Fact'
import { AmountInput } from '../../../ui/inputs/AmountInput'
import { TokenAmount } from '../../../ui/TokenAmount'

type Props = { staking: TokenStaking; position: TokenPosition; transaction: Transaction }

const STEPS = ['stake', 'unstake'] as const

export function TokenStakeForm({ staking, position, transaction }: Props) {
  const { t } = useTranslation()
  const form = useForm({ defaultValues: { amount: '' } })
  const { token } = position
  const available = { stake: position.held, unstake: position.staked }

  const send = (step: (typeof STEPS)[number]) =>
    form.handleSubmit(({ amount }) => {
      if (BigInt(amount) > BigInt(available[step])) {
        return form.setError('amount', { message: t(`staking.exceeds.${step}`) }, { shouldFocus: true })
      }
      const msgs =
        step === 'stake' ? staking.stakeMsgs(position, amount) : [staking.unstakeMsg(position, amount)]
      transaction.send(msgs, () => form.reset())
    })()

  return (
    <FormProvider {...form}>
      {STEPS.map((step) => (
        <Fact key={step} label={t(step === 'stake' ? 'staking.held' : 'staking.staked')}>
          <TokenAmount token={token} amount={available[step]} />{' '}
          {available[step] !== '0' && (
            <button
              type="button"
              className="link"
              aria-label={t(`staking.all.${step}`)}
              onClick={() => form.setValue('amount', available[step], { shouldValidate: true })}
            >
              {t('ui.useAll')}
            </button>
          )}
        </Fact>
      ))}
      <AmountInput fieldName="amount" label={t('staking.amount')} token={token} required />
      <div className="buttons fill">
        {STEPS.map((step) => (
          <button
            key={step}
            type="button"
            disabled={!transaction.canSend || available[step] === '0'}
            onClick={() => void send(step)}
          >
            {t(`staking.${step}`)}
          </button>
        ))}
      </div>
    </FormProvider>
  )
}
