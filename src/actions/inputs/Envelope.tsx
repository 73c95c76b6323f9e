import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { Disclosure } from '../../ui/Disclosure'
import { AddressInput } from '../../ui/inputs/AddressInput'
import { SelectInput } from '../../ui/inputs/SelectInput'
import { useActionOptions } from '../../actionBase/useActions'
import type { Spelling } from '../defineChainSpec'

export type EnvelopeData = { spelling: Spelling; signer: string }

type Props = {
  data: EnvelopeData
  spellings: Spelling[]
  fieldNamePrefix: string
  isCreating: boolean
  hideSigner?: boolean
}

/** What surrounds a chain action's own fields: who must sign it, and, for its author, how it is spelled. */
export function Envelope({ data, spellings, fieldNamePrefix, isCreating, hideSigner }: Props) {
  const { spelling, signer } = data
  const { t } = useTranslation()
  const { address } = useActionOptions()
  const isOther = !hideSigner && spelling !== 'native' && (signer !== address || address === '')
  // Once shown, the signer's box stays, so that it does not vanish while someone corrects it.
  const [wasOther, setWasOther] = useState(isOther)
  if (isOther && !wasOther) setWasOther(true)

  return (
    <>
      {wasOther && spelling !== 'native' && (
        <AddressInput
          fieldName={`${fieldNamePrefix}signer`}
          label={t('chainActions.signer')}
          disabled={!isCreating}
          required
        />
      )}
      {isCreating && (
        <Disclosure summary={t('chainActions.advanced')}>
          <SelectInput
            fieldName={`${fieldNamePrefix}spelling`}
            label={t('chainActions.spelling')}
            hint={t('chainActions.spellingHint')}
          >
            {spellings.map((name) => (
              <option key={name} value={name}>
                {t(`chainActions.spellings.${name}`)}
              </option>
            ))}
          </SelectInput>
        </Disclosure>
      )}
    </>
  )
}
