import { fromBase64 } from '@cosmjs/encoding'
import { traitsOf } from '../../../core/chain/traits'
import { queryCodeChecksum } from '../../../core/chain/wasm'
import { isAddress } from '../../../core/cosmos/address'
import { isBase64 } from '../../../core/cosmos/isBase64'
import { chainQuery } from '../../../state/chainQuery'
import { useDisplay } from '../../../ui/DisplayContext'
import { useLocal } from '../../lookups/useLocal'

type Params = { codeId: string; creator: string; salt: string }

const predictedAddressSelector = chainQuery(
  'predictedAddress',
  async ({ rpc }, { codeId, creator, salt }: Params) => {
    const [checksum, { predictAddress }] = await Promise.all([
      queryCodeChecksum(rpc, codeId),
      import('../../../core/cosmos/predictAddress'),
    ])
    return (
      checksum &&
      predictAddress(checksum, creator, fromBase64(salt), traitsOf(rpc.chainId).contractAddressBytes)
    )
  },
  { isFinal: (address) => address !== null },
)

/** Undefined until it is known, and for a creator on another chain, where the code id means other code. */
export function usePredictedAddress(codeId: string, creator: string, salt: string): string | undefined {
  const { bech32Prefix } = useDisplay()
  const isComplete = isAddress(creator, bech32Prefix) && salt !== '' && isBase64(salt)
  return useLocal(isComplete && predictedAddressSelector({ codeId, creator, salt })) ?? undefined
}
