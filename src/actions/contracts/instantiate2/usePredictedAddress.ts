import { isAddress } from '../../../core/cosmos/address'
import { isBase64 } from '../../../core/cosmos/isBase64'
import { useDisplay } from '../../../ui/DisplayContext'
import { predictedAddressSelector } from '../../../actionBase/confirmed'
import { useLocal } from '../../lookups/useLocal'

/** Undefined until it is known, and for a creator on another chain, where the code id means other code. */
export function usePredictedAddress(codeId: string, creator: string, salt: string): string | undefined {
  const { bech32Prefix } = useDisplay()
  const isComplete = isAddress(creator, bech32Prefix) && salt !== '' && isBase64(salt)
  return useLocal(isComplete && predictedAddressSelector({ codeId, creator, salt })) ?? undefined
}
