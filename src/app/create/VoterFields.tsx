import { toUtf8 } from '@cosmjs/encoding'
import { useMemo } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { Token } from '../../core/cosmos/token'
import { useAccount } from '../../state/useWallets'
import { DisplayContext, useDisplay } from '../../ui/DisplayContext'
import { AddressInput } from '../../ui/inputs/AddressInput'
import { AmountInput } from '../../ui/inputs/AmountInput'
import { ListInput, type ListRow } from '../../ui/inputs/ListInput'
import { IntegerInput } from '../../ui/inputs/NumberInput'
import { TextInput } from '../../ui/inputs/TextInput'
import { validatePositive } from '../../ui/validators'
import { type DaoForm, TOKEN_DECIMALS } from './daoForm'

export function MemberFields() {
  const { t } = useTranslation()
  return (
    <ListInput
      fieldName="members"
      label={t('create.members')}
      addLabel={t('create.addMember')}
      newRow={{ address: '', weight: '1' }}
    >
      {(row) => (
        <>
          <VoterAddress list="members" row={row} />
          <IntegerInput {...row.field('weight')} label={t('create.weight')} validation={[validatePositive]} />
        </>
      )}
    </ListInput>
  )
}

export function TokenFields() {
  const { t } = useTranslation()
  const display = useDisplay()
  const symbol = useWatch<DaoForm, 'tokenSymbol'>({ name: 'tokenSymbol' }).trim() || t('create.tokens')
  const token = useMemo(
    (): Token => ({ type: 'cw20', denom: '', symbol, decimals: TOKEN_DECIMALS, verified: true }),
    [symbol],
  )
  // The token does not exist yet, so amounts take its decimals from here and not from the chain.
  const withToken = useMemo(() => ({ ...display, useToken: () => token }), [display, token])

  // These are cw20-base's own rules.
  function isName(text: string) {
    const bytes = toUtf8(text.trim()).length
    return (bytes >= 3 && bytes <= 50) || t('create.invalid.tokenName')
  }
  const isSymbol = (text: string) => /^[a-z-]{3,12}$/i.test(text.trim()) || t('create.invalid.tokenSymbol')

  return (
    <DisplayContext.Provider value={withToken}>
      <div className="field-row">
        <TextInput fieldName="tokenName" label={t('create.tokenName')} required validation={[isName]} />
        <TextInput fieldName="tokenSymbol" label={t('create.tokenSymbol')} required validation={[isSymbol]} />
      </div>
      <ListInput
        fieldName="holders"
        label={t('create.holders')}
        addLabel={t('create.addHolder')}
        newRow={{ address: '', amount: '' }}
      >
        {(row) => (
          <>
            <VoterAddress list="holders" row={row} />
            <AmountInput {...row.field('amount')} label={t('create.amount')} token={token} />
          </>
        )}
      </ListInput>
      <AmountInput
        fieldName="treasuryAmount"
        label={t('create.treasuryAmount')}
        token={token}
        required
        allowZero
      />
    </DisplayContext.Provider>
  )
}

function VoterAddress({ list, row }: { list: 'members' | 'holders'; row: ListRow }) {
  const { t } = useTranslation()
  const { getValues } = useFormContext<DaoForm>()
  const you = useAccount()?.address
  const isFirstUse = (address: string) =>
    getValues(list)
      .slice(0, row.index)
      .every((earlier) => earlier.address !== address) || t('validation.repeated')
  return (
    <AddressInput
      {...row.field('address')}
      label={t('create.address')}
      validation={[isFirstUse]}
      suggestions={you ? [{ address: you, note: t('names.role.you') }] : undefined}
    />
  )
}
