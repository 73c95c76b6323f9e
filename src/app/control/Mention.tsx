import { createContext, useContext } from 'react'
import { useTranslation } from 'react-i18next'
import type { Ours } from '../../core/ours/Ours'
import { Address } from '../../ui/Address'
import { AddressEnd } from '../../ui/AddressEnd'
import { useName } from '../../ui/DisplayContext'
import { SafeText } from '../../ui/SafeText'

export const OursContext = createContext<Ours | undefined>(undefined)

/**
 * An address within a sentence. A contract of ours has a row of its own on the Control tab, so its name and
 * the end of its address are enough. Any other address is shown as everywhere.
 */
export function Mention({ address }: { address: string }) {
  const { t } = useTranslation()
  const ours = useContext(OursContext)
  const name = useName(address)
  const isOurs = ours?.contracts.some((contract) => contract.address === address)
  if (!isOurs || !name || name.source === 'posing') return <Address address={address} short />
  return (
    <>
      <span className="mention" data-name-source={name.source} title={t(`names.source.${name.source}`)}>
        <SafeText>{name.text}</SafeText>
      </span>
      {address !== ours?.dao && (
        <>
          {' '}
          <AddressEnd address={address} />
        </>
      )}
    </>
  )
}
