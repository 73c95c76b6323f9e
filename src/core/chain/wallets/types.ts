import type { OfflineSigner } from '@cosmjs/proto-signing'

export type Account = {
  walletId: string
  name: string
  address: string
  signer: OfflineSigner
  /** The chain's name for the key, where that is not an ordinary secp256k1 key. */
  keyType?: string
  isLedger?: boolean
}

export type Wallet = {
  id: string
  name: string
  kind: 'extension' | 'development'
  /** The page from which the wallet can be installed. */
  url?: string
  /** Read afresh each time, since an extension can arrive after the page has started. */
  readonly installed: boolean
  /** Prompts only where the site is not yet approved, so it also serves to reconnect after a reload. */
  connect(): Promise<Account>
  /** Tells of a switch inside the wallet. Call `connect` again for the new account. */
  onAccountChange(listener: () => void): () => void
}
