import {
  AddressInput,
  Button,
  Checkbox,
  type DaoDaoActionComponent as ActionComponent,
  emoji,
  IconButton,
  InputErrorMessage,
  InputLabel,
  ProfileDisplay,
  type SubDao,
  validateContractAddress,
  validateRequired,
} from 'cw-docket'
import { useFieldArray, useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'

export interface KeepSubDaosData {
  joining: SubDao[]
  leaving: { address: string }[]
}

interface Options {
  listed: { address: string; name: string }[]
}

const Cross = emoji('✖️')

/** It has no box for a charter, and shows a reader none of those that leave. Docket lists both under the card. */
export const KeepSubDaosForm: ActionComponent<Options> = ({
  fieldNamePrefix,
  errors,
  isCreating,
  options: { listed },
}) => {
  const { t } = useTranslation()
  const { control, register } = useFormContext<KeepSubDaosData>()
  const joining = useFieldArray({ control, name: `${fieldNamePrefix}joining` as 'joining' })
  const leaving = useFieldArray({ control, name: `${fieldNamePrefix}leaving` as 'leaving' })

  return (
    <>
      <InputLabel name={t('keep.joining')} />
      {joining.fields.map(({ id }, index) => (
        <div key={id} className="list-row">
          <AddressInput
            disabled={!isCreating}
            error={errors?.joining?.[index]?.addr}
            fieldName={`${fieldNamePrefix}joining.${index}.addr`}
            register={register}
            validation={[validateRequired, validateContractAddress]}
          />
          <InputErrorMessage error={errors?.joining?.[index]?.addr} />
          {isCreating && (
            <IconButton Icon={Cross} onClick={() => joining.remove(index)} size="sm" variant="ghost" />
          )}
        </div>
      ))}
      {isCreating && (
        <>
          <Button onClick={() => joining.append({ addr: '' })} size="sm" variant="secondary">
            {t('keep.add')}
          </Button>
          <InputLabel name={t('keep.leaving')} />
          {listed.map(({ address, name }) => {
            const at = leaving.fields.findIndex((row) => row.address === address)
            const toggle = () => (at < 0 ? leaving.append({ address }) : leaving.remove(at))
            return (
              <div key={address}>
                <Checkbox aria-label={name} checked={at >= 0} onClick={toggle} />{' '}
                <ProfileDisplay address={address} />
              </div>
            )
          })}
        </>
      )}
    </>
  )
}
