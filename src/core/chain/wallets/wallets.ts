import { errorMessage } from '../../cosmos/errorMessage'
import { type ChainConfig, usableDevAccounts } from '../config'
import { type Extension, extensionWallet, type KeplrProvider } from './extensionWallet'
import type { Account, Wallet } from './types'

export type { Account, Wallet }

const injected = globalThis as {
  keplr?: KeplrProvider
  leap?: KeplrProvider
  cosmostation?: { providers?: { keplr?: KeplrProvider } }
}

const EXTENSIONS: Extension[] = [
  { id: 'keplr', name: 'Keplr', provider: () => injected.keplr },
  { id: 'leap', name: 'Leap', provider: () => injected.leap },
  { id: 'cosmostation', name: 'Cosmostation', provider: () => injected.cosmostation?.providers?.keplr },
]

/** The browser extensions, installed or not, and then a local chain's development accounts. */
export function availableWallets(chain: ChainConfig): Wallet[] {
  return [
    ...EXTENSIONS.map((extension) => extensionWallet(extension, chain)),
    ...usableDevAccounts(chain).map(({ name, mnemonic }) => developmentWallet(name, mnemonic, chain)),
  ]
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
