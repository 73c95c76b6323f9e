import type { TFunction } from 'i18next'
import { addressFault, normalizeAddress } from '../../core/cosmos/address'
import type { RefusedEntry } from '../../core/names/addressBook'
import { MAX_NAME_LENGTH } from '../../core/names/Name'

export function describeRefusedEntry({ fault, address }: RefusedEntry, t: TFunction): string {
  return fault === 'address'
    ? t(`validation.address.${addressFault(normalizeAddress(address))?.code}`)
    : t(`names.fault.${fault}`, { max: MAX_NAME_LENGTH })
}
