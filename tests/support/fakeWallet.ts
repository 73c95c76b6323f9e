import { Secp256k1HdWallet, type StdSignDoc } from '@cosmjs/amino'
import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing'
import { AuthInfo, TxBody } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import type { Page } from 'playwright-core'
import { onTestFinished, vi } from 'vitest'
import { ethereumSigner } from './ethereumSigner'

type Key = { name: string; mnemonic: string }
type DirectDoc = { bodyBytes: number[]; authInfoBytes: number[]; chainId: string; accountNumber: string }
type SignOptions = { preferNoSetFee?: boolean }
type Ask = (method: string, ...args: unknown[]) => Promise<ReturnType<typeof JSON.parse>>

const WALLETS_OWN_FEE = '987654'

export type Behaviour = {
  /** Signs as a Ledger does. */
  aminoOnly?: boolean
  /** The user says no to every prompt. */
  declines?: boolean
  /** Must be told of the chain first. */
  unknownChain?: boolean
  /** The kind of key that it reports. */
  algo?: string
  /** What the user changes in the wallet's window. */
  fee?: { amount?: string; gas?: string }
  /** Puts this timeout height in place of the one that it is given. 0 drops it. */
  timeoutHeight?: number
  /** Signs every message twice over. */
  tampers?: boolean
  /** What happens while the wallet's window is open. */
  onPrompt?(): unknown
}

/**
 * A Keplr-compatible extension that really signs. Change `behaviour` at any time.
 *
 * @example
 * const wallet = createFakeWallet(await chain.newAccount(), { aminoOnly: true })
 * const page = await openApp(config, route, { prepare: wallet.injectInto })
 */
export function createFakeWallet(key: Key, behaviour: Behaviour = {}, id = 'keplr', prefix = 'wasm') {
  const suggestions: unknown[] = []
  const signRequests: ('direct' | 'amino')[] = []
  const accountNumbers: string[] = []
  const dispatchers: ((event: string) => unknown)[] = []
  let signers = signersOf(key, prefix)

  /** Keplr offers a price of its own unless it is asked not to. */
  const choices = (options?: SignOptions): Behaviour =>
    options?.preferNoSetFee ? behaviour : { ...behaviour, fee: { amount: WALLETS_OWN_FEE, ...behaviour.fee } }

  function prompt() {
    if (behaviour.declines) throw new Error('Request rejected')
  }

  const methods = {
    enable(chainId: string) {
      if (behaviour.unknownChain && suggestions.length === 0)
        throw new Error(`There is no chain info for ${chainId}`)
      prompt()
    },
    suggest(chain: unknown) {
      prompt()
      suggestions.push(chain)
    },
    async key() {
      const [{ address, pubkey }] = await (await signers).direct.getAccounts()
      const { algo = 'secp256k1', aminoOnly = false } = behaviour
      return { name: key.name, algo, bech32Address: address, pubKey: [...pubkey], isNanoLedger: aminoOnly }
    },
    async signDirect(address: string, doc: DirectDoc, options?: SignOptions) {
      signRequests.push('direct')
      accountNumbers.push(doc.accountNumber)
      await behaviour.onPrompt?.()
      prompt()
      const edited = editDirect(doc, choices(options))
      const { signature } = await (await signers).direct.signDirect(address, edited)
      return { signature, bodyBytes: [...edited.bodyBytes], authInfoBytes: [...edited.authInfoBytes] }
    },
    async signAmino(address: string, doc: StdSignDoc, options?: SignOptions) {
      signRequests.push('amino')
      accountNumbers.push(doc.account_number)
      await behaviour.onPrompt?.()
      prompt()
      return (await signers).amino.signAmino(address, editAmino(doc, choices(options)))
    },
  }
  const ask: Ask = async (method, ...args) => Reflect.apply(Reflect.get(methods, method), methods, args)

  return {
    behaviour,
    suggestions,
    signRequests,
    accountNumbers,

    /** Installs the wallet in this Node process until the test ends. */
    install() {
      const events = new EventTarget()
      vi.stubGlobal('addEventListener', events.addEventListener.bind(events))
      vi.stubGlobal('removeEventListener', events.removeEventListener.bind(events))
      dispatchers.push((event) => events.dispatchEvent(new Event(event)))
      inject(id, ask)
      onTestFinished(() => {
        Reflect.deleteProperty(globalThis, id)
        vi.unstubAllGlobals()
      })
    },

    /** Installs the wallet in a page that has not loaded yet. It stays across reloads. */
    async injectInto(page: Page) {
      await page.exposeFunction(`${id}Backend`, ask)
      await page.addInitScript(`(${inject})('${id}', (...args) => window.${id}Backend(...args))`)
      dispatchers.push((event) => page.evaluate((name) => dispatchEvent(new Event(name)), event))
    },

    async switchTo(other: Key) {
      key = other
      signers = signersOf(other, prefix)
      await Promise.all(dispatchers.map((dispatch) => dispatch(`${id}_keystorechange`)))
    },
  }
}

async function signersOf({ mnemonic }: Key, prefix: string) {
  if (prefix === 'inj') return { direct: ethereumSigner(mnemonic, prefix) }
  return {
    direct: await DirectSecp256k1HdWallet.fromMnemonic(mnemonic, { prefix }),
    amino: await Secp256k1HdWallet.fromMnemonic(mnemonic, { prefix }),
  }
}

function editDirect(doc: DirectDoc, { fee, tampers, timeoutHeight }: Behaviour) {
  const body = TxBody.decode(Uint8Array.from(doc.bodyBytes))
  const authInfo = AuthInfo.decode(Uint8Array.from(doc.authInfoBytes))
  if (timeoutHeight !== undefined) body.timeoutHeight = BigInt(timeoutHeight)
  if (tampers) body.messages.push(...body.messages)
  if (authInfo.fee && fee?.gas) authInfo.fee.gasLimit = BigInt(fee.gas)
  if (authInfo.fee && fee?.amount) authInfo.fee.amount[0].amount = fee.amount
  return {
    bodyBytes: TxBody.encode(body).finish(),
    authInfoBytes: AuthInfo.encode(authInfo).finish(),
    chainId: doc.chainId,
    accountNumber: BigInt(doc.accountNumber),
  }
}

function editAmino(doc: StdSignDoc, { fee, tampers, timeoutHeight }: Behaviour): StdSignDoc {
  const amount = doc.fee.amount.map((coin) => ({ ...coin, amount: fee?.amount ?? coin.amount }))
  const msgs = tampers ? [...doc.msgs, ...doc.msgs] : doc.msgs
  const edited = { ...doc, msgs, fee: { amount, gas: fee?.gas ?? doc.fee.gas } }
  if (timeoutHeight !== undefined) edited.timeout_height = timeoutHeight ? String(timeoutHeight) : undefined
  // Keplr hands the document back with its keys sorted.
  return JSON.parse(JSON.stringify(edited), (_key, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  )
}

/** The side that the app sees. It is copied into pages as text, so it may use nothing from outside itself. */
function inject(id: string, ask: Ask) {
  let options: SignOptions | undefined
  const aminoSigner = {
    async getAccounts() {
      const { bech32Address, algo, pubKey } = await ask('key')
      return [{ address: bech32Address, algo, pubkey: Uint8Array.from(pubKey) }]
    },
    signAmino: (address: string, doc: StdSignDoc) => ask('signAmino', address, doc, options),
  }
  async function signDirect(address: string, doc: DirectDoc) {
    const { signature, bodyBytes, authInfoBytes } = await ask(
      'signDirect',
      address,
      {
        bodyBytes: [...doc.bodyBytes],
        authInfoBytes: [...doc.authInfoBytes],
        chainId: doc.chainId,
        accountNumber: String(doc.accountNumber),
      },
      options,
    )
    return {
      signature,
      signed: {
        ...doc,
        bodyBytes: Uint8Array.from(bodyBytes),
        authInfoBytes: Uint8Array.from(authInfoBytes),
      },
    }
  }
  const provider = {
    enable: (chainId: string) => ask('enable', chainId),
    experimentalSuggestChain: (chain: unknown) => ask('suggest', chain),
    getKey: () => ask('key'),
    async getOfflineSignerAuto(_chainId: string, signOptions?: SignOptions) {
      options = signOptions
      return (await ask('key')).isNanoLedger ? aminoSigner : { ...aminoSigner, signDirect }
    },
  }
  Object.assign(globalThis, { [id]: id === 'cosmostation' ? { providers: { keplr: provider } } : provider })
}
