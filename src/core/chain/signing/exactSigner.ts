import type { StdSignDoc } from '@cosmjs/amino'
import { isOfflineDirectSigner, type OfflineSigner } from '@cosmjs/proto-signing'
import { AuthInfo } from 'cosmjs-types/cosmos/tx/v1beta1/tx'

type Identity = { accountNumber: bigint; keyType?: string }

/**
 * Corrects two things in what CosmJS asks a wallet to sign: the account number, which CosmJS holds in only 53
 * bits, and the type of an Ethereum-style key, which each chain names differently. `onAmino` gets the amino
 * document that was signed.
 */
export function exactSigner(
  signer: OfflineSigner,
  { accountNumber, keyType }: Identity,
  onAmino: (signed: StdSignDoc) => void,
): OfflineSigner {
  const getAccounts = async () =>
    (await signer.getAccounts()).map((account) => ({ ...account, algo: 'secp256k1' as const }))
  if (!isOfflineDirectSigner(signer)) {
    const account_number = String(accountNumber)
    return {
      getAccounts,
      async signAmino(address, doc) {
        const answer = await signer.signAmino(address, { ...doc, account_number })
        onAmino(answer.signed)
        return answer
      },
    }
  }
  return {
    getAccounts,
    signDirect(address, doc) {
      const authInfo = AuthInfo.decode(doc.authInfoBytes)
      for (const { publicKey } of authInfo.signerInfos) if (publicKey && keyType) publicKey.typeUrl = keyType
      const authInfoBytes = AuthInfo.encode(authInfo).finish()
      return signer.signDirect(address, { ...doc, accountNumber, authInfoBytes })
    },
  }
}
