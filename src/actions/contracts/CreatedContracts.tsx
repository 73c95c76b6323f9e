import { useTranslation } from 'react-i18next'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'

/** The address of the contract that a message created, or each that it may be. */
export function CreatedContracts({ created = [] }: { created?: string[] }) {
  const { t } = useTranslation()
  if (created.length === 0) return null
  return (
    <Fact label={t(`actions.instantiate.${created.length === 1 ? 'created' : 'createdOneOf'}`)}>
      {created.map((address) => (
        <div key={address}>
          <Address address={address} />
        </div>
      ))}
    </Fact>
  )
}
