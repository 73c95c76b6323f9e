import type { OfflineSigner } from '@cosmjs/proto-signing'
import type { ChainConfig } from '../config'
import { traitsOf } from '../traits'
import { askWallet, DeclinedError } from './askWallet'
import { chainSuggestion } from './chainSuggestion'
import type { Account, Wallet } from './types'

/** The part of Keplr's injected interface that we call. Other wallets offer the same. */
export type KeplrProvider = {
  enable(chainId: string): Promise<void>
  experimentalSuggestChain(chain: ReturnType<typeof chainSuggestion>): Promise<void>
  getKey(
    chainId: string,
  ): Promise<{ name: string; algo: string; bech32Address: string; isNanoLedger?: boolean }>
  /** Amino-only for a Ledger, and direct otherwise. */
  getOfflineSignerAuto(chainId: string, options: { preferNoSetFee: boolean }): Promise<OfflineSigner>
}

type Extension = { id: string; name: string; url?: string; provider: () => KeplrProvider | undefined }

export function extensionWallet(extension: Extension, chain: ChainConfig): Wallet {
  const switchEvent = `${extension.id}_keystorechange`
  return {
    id: extension.id,
    name: extension.name,
    kind: 'extension',
    url: extension.url,
    get installed() {
      return extension.provider() !== undefined
    },
    connect: () => connect(extension, chain),
    onAccountChange(listener) {
      const notify = () => listener()
      addEventListener(switchEvent, notify)
      return () => removeEventListener(switchEvent, notify)
    },
  }
}

async function connect(extension: Extension, chain: ChainConfig): Promise<Account> {
  const provider = extension.provider()
  if (!provider) throw new Error(`${extension.name} is not installed in this browser.`)
  await enable(provider, chain)

  const key = await askWallet(() => provider.getKey(chain.chainId))
  const { name, algo, bech32Address: address, isNanoLedger: isLedger } = key
  const { ethKeyType } = traitsOf(chain.chainId)
  // Some wallets report an ordinary secp256k1 key even on a chain that has only Ethereum-style keys.
  const keyType = ['secp256k1', 'ethsecp256k1', 'eth_secp256k1'].includes(algo) ? ethKeyType : undefined
  // Each chain with Ethereum keys names their type differently, and a wrong name voids the signature.
  if (algo !== 'secp256k1' && !keyType) {
    throw new Error(
      `The account "${name}" has a key of the type ${algo}, which Docket cannot sign with on ${chain.name}.`,
    )
  }
  if (keyType && isLedger) {
    throw new Error(`On ${chain.name} a Ledger signs only EIP-712 documents, which Docket does not make.`)
  }
  if (!address.startsWith(`${chain.bech32Prefix}1`)) {
    throw new Error(
      `${extension.name} gave ${address}, but addresses on ${chain.name} start with ${chain.bech32Prefix}1.`,
    )
  }
  // Unless it is asked not to, Keplr puts a price of its own in place of the one that was previewed.
  const signer = await askWallet(() => provider.getOfflineSignerAuto(chain.chainId, { preferNoSetFee: true }))
  return { walletId: extension.id, name, address, signer, keyType, isLedger }
}

async function enable(provider: KeplrProvider, chain: ChainConfig): Promise<void> {
  try {
    await askWallet(() => provider.enable(chain.chainId))
  } catch (error) {
    if (error instanceof DeclinedError) throw error
    // Each wallet words an unknown chain differently, and suggesting a known one does nothing.
    await askWallet(() => provider.experimentalSuggestChain(chainSuggestion(chain)))
    await askWallet(() => provider.enable(chain.chainId))
  }
}
