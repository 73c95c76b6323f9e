import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { useParams } from 'react-router'
import { addressFault, normalizeAddress } from '../../core/cosmos/address'
import { useChain } from '../../state/connection'
import { NotFound } from './NotFoundPage'

/** Gives its children the address in the route, or says why that is not an address of this chain. */
export function RouteAddress({ children }: { children(address: string): ReactNode }) {
  const { t } = useTranslation()
  const address = normalizeAddress(useParams().address ?? '')
  const fault = addressFault(address, useChain().bech32Prefix)
  if (fault) return <NotFound reason={t(`validation.address.${fault.code}`, { replace: fault })} />
  return children(address)
}
