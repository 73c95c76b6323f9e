import { toBase64, toBech32 } from '@cosmjs/encoding'
import { makeSignBytes, type OfflineDirectSigner } from '@cosmjs/proto-signing'
import { secp256k1 } from '@noble/curves/secp256k1'
import { sha256 } from '@noble/hashes/sha2'
import { keccak_256 } from '@noble/hashes/sha3'

/** Signs as a wallet does on a chain with Ethereum-style keys. The key is a hash of `secret`. */
export function ethereumSigner(secret: string, prefix: string): OfflineDirectSigner & { address: string } {
  const key = sha256(secret)
  const pubkey = secp256k1.getPublicKey(key)
  const address = toBech32(prefix, keccak_256(secp256k1.getPublicKey(key, false).slice(1)).slice(-20))
  return {
    address,
    getAccounts: async () => [{ address, pubkey, algo: 'secp256k1' }],
    async signDirect(_address, signed) {
      const signature = toBase64(secp256k1.sign(keccak_256(makeSignBytes(signed)), key).toBytes('compact'))
      const pub_key = { type: 'tendermint/PubKeySecp256k1', value: toBase64(pubkey) }
      return { signed, signature: { pub_key, signature } }
    },
  }
}
