import { useTranslation } from 'react-i18next'
import { operatedValidator } from '../../core/cosmos/validatorAddress'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'

/** The validator that `signer` operates. */
export function OwnValidator({ signer }: { signer: string }) {
  const { t } = useTranslation()
  const validator = operatedValidator(signer)
  return (
    validator && (
      <Fact label={t('chainActions.validator')}>
        <Address address={validator} />
      </Fact>
    )
  )
}
