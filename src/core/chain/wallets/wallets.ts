import { errorMessage } from '../../cosmos/errorMessage'
import { type ChainConfig, usableDevAccounts, type WalletConfig } from '../config'
import { extensionWallet, type KeplrProvider } from './extensionWallet'
import type { Account, Wallet } from './types'

export type { Account, Wallet }

/** Leap and Cosmostation are discontinued, but an installed copy may still sign. */
const KNOWN: WalletConfig[] = [
  { id: 'keplr', name: 'Keplr', provider: 'keplr', url: 'https://www.keplr.app/get' },
  { id: 'leap', name: 'Leap', provider: 'leap' },
  { id: 'cosmostation', name: 'Cosmostation', provider: 'cosmostation.providers.keplr' },
]

/** The browser extensions, installed or not, and then a local chain's development accounts. */
export function availableWallets(chain: ChainConfig, configured: WalletConfig[] = []): Wallet[] {
  const others = KNOWN.filter((known) => !configured.some(({ id }) => id === known.id))
  return [
    ...[...configured, ...others].map((wallet) =>
      extensionWallet({ ...wallet, provider: () => providerAt(wallet.provider) }, chain),
    ),
    ...usableDevAccounts(chain).map(({ name, mnemonic }) => developmentWallet(name, mnemonic, chain)),
  ]
}

function providerAt(path: string): KeplrProvider | undefined {
  const member = (owner: unknown, name: string): unknown => Reflect.get(Object(owner), name)
  const provider = path.split('.').reduce<unknown>(member, globalThis)
  return typeof member(provider, 'getKey') === 'function' ? (provider as KeplrProvider) : undefined
}

function developmentWallet(name: string, mnemonic: string, chain: ChainConfig): Wallet {
  const id = `dev:${name}`

  async function connect(): Promise<Account> {
    const { DirectSecp256k1HdWallet } = await import('@cosmjs/proto-signing')
    const options = { prefix: chain.bech32Prefix }
    const signer = await DirectSecp256k1HdWallet.fromMnemonic(mnemonic, options).catch((cause: unknown) => {
      throw new Error(
        `The mnemonic of the development account "${name}" is not valid: ${errorMessage(cause)}`,
      )
    })
    const [account] = await signer.getAccounts()
    if (!account) throw new Error(`The development account "${name}" has no key`)
    return { walletId: id, name, address: account.address, signer }
  }

  return { id, name, kind: 'development', installed: true, connect, onAccountChange: () => () => {} }
}
