import { createRpc, type RpcOptions } from '../../../src/core/chain/rpc/createRpc'
import { sendTransaction, type TxRequest } from '../../../src/core/chain/sendTransaction'
import { deliver } from '../../../src/core/chain/signing/deliver'
import { availableWallets } from '../../../src/core/chain/wallets/wallets'
import { type Behaviour, createFakeWallet } from '../../support/fakeWallet'
import { type Answer, type Call, type Rules, startFaultProxy } from '../../support/faultProxy'
import { bankSend, testChain } from '../../support/testChain'

export const chain = await testChain()

/** Only the pauses between attempts are shorter than in the app. */
export function rpcTo(endpoints: string[], options: Partial<RpcOptions> = {}) {
  return createRpc({ chainId: chain.config.chainId, endpoints, backoffMs: 5, maxBackoffMs: 200, ...options })
}

export async function behindProxy(rules: Rules = {}, options: Partial<RpcOptions> = {}) {
  const proxy = await startFaultProxy(chain.rpcUrl, rules)
  return { proxy, rpc: rpcTo([proxy.url], options) }
}

export function walletNamed(id: string, config = chain.config) {
  const wallet = availableWallets(config).find((candidate) => candidate.id === id)
  if (!wallet) throw new Error(`No wallet has the id ${id}`)
  return wallet
}

/** A new account in a fake Keplr, connected through a proxy. `pay` sends 5 ugrant to an empty account. */
export async function connectedMember(behaviour: Behaviour = {}, rules: Rules = {}) {
  const [member, payee] = await Promise.all([chain.newAccount(), chain.newAccount([])])
  const wallet = createFakeWallet(member, behaviour)
  wallet.install()
  const account = await walletNamed('keplr').connect()
  const { proxy, rpc } = await behindProxy(rules)
  const send = (messages, options: Partial<TxRequest> = {}) =>
    sendTransaction({ rpc, chain: chain.config, account, messages, ...options })
  return {
    member,
    wallet,
    proxy,
    rpc,
    send,
    /** Options that cut the waits short. */
    impatient: (timings = {}) => ({
      deliver: (signed) => deliver(rpc, signed, { isFirst: true, doubtMs: 500, ...timings }),
    }),
    pay: (options?: Partial<TxRequest>) => send([bankSend(payee.address, '5', 'ugrant')], options),
    paid: async () => (await chain.client.getBalance(payee.address, 'ugrant')).amount,
  }
}

export const isBroadcast = ([call]: Call[]) => call.method === 'broadcast_tx_sync'
export const isSimulation = (call: Call) => call.params.path === '/cosmos.tx.v1beta1.Service/Simulate'

/** An error as CometBFT itself gives it. */
export const nodeRefusal = (data: string): Answer => ({
  error: { code: -32603, message: 'Internal error', data },
})

/** An error from the chain's application. */
export const queryRefusal = (code: number, log: string): Answer => ({ result: { response: { code, log } } })

export const indexingOff: Rules['rewrite'] = ({ method }) =>
  method === 'tx' || method === 'tx_search' ? nodeRefusal('transaction indexing is disabled') : undefined
