import { randomBytes } from 'node:crypto'
import { toBech32 } from '@cosmjs/encoding'
import { DirectSecp256k1HdWallet, DirectSecp256k1Wallet } from '@cosmjs/proto-signing'
import { QueryClientStatusRequest, QueryClientStatusResponse } from 'cosmjs-types/ibc/core/client/v1/query'
import { FAR_DENOM } from '../../../src/cli/realChain/buildWasmd'
import { requireBuiltContracts } from '../../../src/cli/realChain/builtContracts'
import { type Both, openChannel, openConnection } from '../../../src/cli/realChain/pair/handshakes'
import { connectEnd, waitUntil } from '../../../src/cli/realChain/pair/RelayerEnd'
import { type Landed, packetsIn, relayAll } from '../../../src/cli/realChain/pair/relayPackets'
import {
  interchainExecute,
  polytoneExecute,
  protobufSend,
} from '../../../src/cli/realChain/pair/remoteMessages'
import { openRemoteAccounts, REMOTE_FUNDS } from '../../../src/cli/realChain/pair/seedPair'
import { passAtOnce } from '../../../src/devnet/seed/proposals'
import { farCoins, type Pair, TRANSFER_PORTS } from '../../../src/cli/realChain/pair/startPair'
import type { ChainConfig } from '../../../src/core/chain/config'
import type { Coin } from '../../../src/core/cosmos/coin'
import type { Json } from '../../../src/core/cosmos/json'
import { upload } from '../../../src/devnet/seed/contracts'
import { createMembersDao, type MembersDaoOptions } from '../../../src/devnet/seed/createMembersDao'
import { addressOf, bothCoins } from '../../../src/devnet/seed/devChain'
import { bankSend, msgSend } from '../../../src/devnet/seed/messages'
import { connectSigner, transact } from '../../../src/devnet/seed/signer'
import { faucetWallet } from '../faucets'

/**
 * Faucets, a relayer and DAOs on a running pair. No two users of a pair may have the same `worker` at once.
 */
export async function connectPair(pair: Pair, worker: number) {
  const [home, far] = await Promise.all([
    connectSide(pair.home, worker, bothCoins),
    connectSide(pair.far, worker, farCoins),
  ])
  const relayer = { home: home.relayerEnd, far: far.relayerEnd }

  /** A DAO of one member with 1,000 COSM, whose two accounts on the far chain hold 600 FAR each. */
  async function newDao({ isOrdered = false, ...options }: MembersDaoOptions & { isOrdered?: boolean } = {}) {
    const dao = await newHomeDao(options)
    const { interchainAccount, proxy } = await openRemoteAccounts(
      { pair, relayer },
      dao.member,
      dao,
      isOrdered,
    )
    await far.fund([interchainAccount, proxy], [REMOTE_FUNDS])
    return {
      ...dao,
      interchainAccount,
      proxy,
      /** Messages for a proposal. The amounts are in ufar. */
      payByInterchain: (to: string, amount: string, timeoutSeconds?: number) =>
        interchainExecute(
          dao.core,
          pair.connections.home,
          [protobufSend(interchainAccount, to, [{ denom: FAR_DENOM, amount }])],
          timeoutSeconds,
        ),
      payByPolytone: (to: string, amount: string, timeoutSeconds?: number) =>
        polytoneExecute(pair.polytone.note, [bankSend(to, amount, FAR_DENOM)], timeoutSeconds),
    }
  }

  /** Like `newDao`, with no accounts on the far chain, which is quicker. */
  async function newHomeDao(options: MembersDaoOptions = {}) {
    const member = await home.newAccount()
    const dao = await createMembersDao(member, home.codeIds, options)
    const devAccounts = [{ name: member.name, mnemonic: member.mnemonic }]
    return {
      ...dao,
      member,
      /** Proposes, votes and executes. The result has the proposal's `id`, and can be given to `relay`. */
      pass: (msgs: Json[], title = 'Test proposal') => passAtOnce(member, dao, { title, msgs }),
      /** The transaction in which someone, such as a browser, executed a proposal. */
      async execution(id: number): Promise<Landed> {
        const query = `wasm._contract_address='${dao.proposalModule}' AND wasm.action='execute' AND wasm.proposal_id='${id}'`
        await waitUntil(`A${id} is executed`, async () => (await home.client.searchTx(query)).length > 0)
        return (await home.client.searchTx(query))[0]
      },
      /**
       * For `openApp`: both chains, with this DAO and its member. Give other RPC URLs to put
       * a proxy in front.
       */
      config: (rpc: Partial<Both> = {}) => ({
        chains: [
          { ...pair.home, rpc: [rpc.home ?? home.rpcUrl], daos: [dao.core], devAccounts },
          { ...pair.far, rpc: [rpc.far ?? far.rpcUrl] },
        ],
      }),
      route: (below = '') => `#/${pair.home.chainId}/dao/${dao.core}${below}`,
    }
  }

  /**
   * A connection and transfer channel of its own. A client expires after `trustSeconds` with
   * nothing relayed to it.
   */
  async function newConnection(trustSeconds: Partial<Both<number>> = {}) {
    const connection = await openConnection(relayer, trustSeconds)
    return {
      ...connection,
      transferChannels: await openChannel(relayer, connection, TRANSFER_PORTS, 'ics20-1'),
      /** Waits until the client that `side` keeps has expired. */
      untilExpired: (side: keyof Both) =>
        waitUntil('the client expires', async () => {
          const data = QueryClientStatusRequest.encode({ clientId: connection.clients[side] }).finish()
          const path = '/ibc.core.client.v1.Query/ClientStatus'
          const { value } = await relayer[side].ibc.tm.abciQuery({ path, data })
          return QueryClientStatusResponse.decode(value).status === 'Expired'
        }),
    }
  }

  return {
    ...pair,
    home,
    far,
    relayer,
    newDao,
    newHomeDao,
    newConnection,
    newFarAddress: () => toBech32(pair.far.bech32Prefix, randomBytes(20)),
    /** Finishes the handshakes that a transaction at home began, and relays its packets there and back. */
    relay: (tx: Landed) => relayAll(relayer.home, relayer.far, tx),
    relayFromFar: (tx: Landed) => relayAll(relayer.far, relayer.home, tx),
    /** The packets of a transaction at home, to take through their steps one by one. */
    packets: (tx: Landed) => packetsIn(relayer.home, relayer.far, tx),
  }
}

async function connectSide(config: ChainConfig, worker: number, coinsOf: (amount: string) => Coin[]) {
  const { bech32Prefix: prefix, gasPrice } = config
  const [rpcUrl] = config.rpc
  const faucet = await connectSigner(rpcUrl, await faucetWallet(worker, prefix), gasPrice)
  const codeIds = { ...config.codeIds }

  let queue: Promise<unknown> = Promise.resolve()
  const inTurn = <Result>(task: () => Promise<Result>) => (queue = queue.then(task, task)) as Promise<Result>
  const fund = (addresses: string[], coins: Coin[]) =>
    inTurn(() =>
      transact(
        faucet,
        addresses.map((address) => msgSend(faucet, address, coins)),
      ),
    )

  const relayerWallet = await DirectSecp256k1Wallet.fromKey(randomBytes(32), prefix)
  await fund([await addressOf(relayerWallet)], coinsOf('1000000000000'))

  return {
    config,
    rpcUrl,
    /** A stock client, independent of the app's own transport. */
    client: faucet.client,
    codeIds,
    relayerEnd: await connectEnd(rpcUrl, relayerWallet, gasPrice),
    fund,
    balance: async (address: string, denom: string) =>
      (await faucet.client.getBalance(address, denom)).amount,
    /** The code id of any compiled or npm contract, which is stored on first use. */
    codeId: async (name: string) =>
      (codeIds[name] ??= (await inTurn(() => upload(faucet, [requireBuiltContracts([]).bytecode(name)])))[0]),
    async newAccount() {
      const wallet = await DirectSecp256k1HdWallet.generate(12, { prefix })
      const signer = await connectSigner(rpcUrl, wallet, gasPrice)
      await fund([signer.address], coinsOf('10000000000'))
      return { ...signer, name: 'Member', mnemonic: wallet.mnemonic }
    },
  }
}
