import { useState } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { useChain } from '../../state/connection'
import { setContractAdded, useAddedContracts } from '../../state/ours/addedContracts'
import { Address } from '../../ui/Address'
import { AddressInput } from '../../ui/inputs/AddressInput'
import { Notice } from '../../ui/Notice'

/**
 * Lets a member name a contract that the search did not reach. It is listed only if the DAO does control it.
 */
export function AddContract({ dao }: { dao: string }) {
  const { t } = useTranslation()
  const home = { chainId: useChain().chainId, dao }
  const added = useAddedContracts(home)
  const form = useForm({ defaultValues: { address: '' } })
  const [isSaved, setSaved] = useState(true)
  const add = form.handleSubmit(({ address }) => {
    const isKept = setContractAdded(home, address, true)
    setSaved(isKept)
    if (isKept) form.reset()
  })

  return (
    <FormProvider {...form}>
      <form className="stack tight" noValidate onSubmit={(event) => void add(event)}>
        <AddressInput fieldName="address" label={t('control.add.label')} suggestions={[]} required />
        <p className="muted small">{t('control.add.hint')}</p>
        <div>
          <button type="submit">{t('control.add.button')}</button>
        </div>
      </form>
      {!isSaved && <Notice tone="danger">{t('names.notSaved')}</Notice>}
      <ul className="rows">
        {added.map((address) => (
          <li key={address} className="row">
            <span className="grow">
              <Address address={address} short />
            </span>
            <button
              type="button"
              className="link small"
              onClick={() => setSaved(setContractAdded(home, address, false))}
            >
              {t('ui.removeRow')}
            </button>
          </li>
        ))}
      </ul>
    </FormProvider>
  )
}
