import { CosmWasmClient } from '@cosmjs/cosmwasm-stargate'
import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing'
import { inject } from 'vitest'
import type { ChainConfig } from '../../src/core/chain/config'
import type { Coin } from '../../src/core/cosmos/coin'
import { npmBytecode, upload } from '../../src/devnet/seed/contracts'
import { bothCoins, PREFIX } from '../../src/devnet/seed/devChain'
import { msgSend } from '../../src/devnet/seed/messages'
import { connectSigner, type Signer, transact } from '../../src/devnet/seed/signer'
import { contractSource } from './contractSource'
import { faucetWallet } from './faucets'

export { createToken, instantiate } from '../../src/devnet/seed/contracts'
export { createMembersDao } from '../../src/devnet/seed/createMembersDao'
export { createStakedDao } from '../../src/devnet/seed/createStakedDao'
export { bankSend, msgExecute, toBinary, wasmExecute } from '../../src/devnet/seed/messages'
export { execute, propose, vote } from '../../src/devnet/seed/proposals'
export { transact } from '../../src/devnet/seed/signer'

export type TestAccount = Signer & { name: string; mnemonic: string }
export type TestChain = Awaited<ReturnType<typeof connect>>

let chain: Promise<TestChain> | undefined

/**
 * The node that this file runs against. Other files share it, so only read the seeded DAOs, and make your own
 * accounts and DAOs for anything that changes state.
 *
 * @example
 * const chain = await testChain()
 * const member = await chain.newAccount()
 * const dao = await createMembersDao(member, chain.codeIds)
 * await vote(member, dao, await propose(member, dao, { msgs: [bankSend(member.address, '5', 'ucosm')] }))
 */
export function testChain(): Promise<TestChain> {
  return (chain ??= connect())
}

async function connect() {
  const { kind, seed } = inject('node')
  const rpcUrl = seed.config.rpc[0]
  const faucet = await connectSigner(rpcUrl, await faucetWallet(Number(process.env.VITEST_POOL_ID)))
  const codeIds = { ...seed.codeIds }

  let queue: Promise<unknown> = Promise.resolve()
  /** One at a time, since each transaction needs the sequence number that the last one left. */
  function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = queue.then(task, task)
    queue = result
    return result
  }

  /**
   * Stores a contract under a new code id. `npm:cw20-base` asks for npm's even where a compiled one exists.
   */
  async function uploadAgain(name: string): Promise<number> {
    const code = name.startsWith('npm:')
      ? npmBytecode(name.slice(4))
      : (await contractSource(kind)).bytecode(name)
    const [id] = await inTurn(() => upload(faucet, [code]))
    return id
  }

  /** Accounts that nothing else uses. Each has 10,000 COSM and as many base units of ugrant, unless told. */
  async function newAccounts(
    count: number,
    coins: Coin[] = bothCoins('10000000000'),
  ): Promise<TestAccount[]> {
    const accounts = await Promise.all(Array.from({ length: count }, () => generateAccount(rpcUrl)))
    const funding = accounts.map(({ address }) => msgSend(faucet, address, coins))
    if (coins.length > 0) await inTurn(() => transact(faucet, funding))
    return accounts
  }

  return {
    ...seed,
    kind,
    hasRealContracts: kind !== 'devnet',
    rpcUrl,
    /** A stock client, independent of the app's own transport. */
    client: await CosmWasmClient.connect(rpcUrl),
    /** The seed's contracts, and those that `codeId` has stored since. */
    codeIds,
    /** The code id of any compiled or npm contract, which is stored on first use. */
    codeId: async (name: string) => (codeIds[name] ??= await uploadAgain(name)),
    uploadAgain,
    newAccounts,
    newAccount: async (coins?: Coin[]) => (await newAccounts(1, coins))[0],
    /** The chain's config with these as its development accounts, and these DAOs. */
    configFor: (accounts: TestAccount[], daos = seed.config.daos): ChainConfig => ({
      ...seed.config,
      daos,
      devAccounts: accounts.map(({ name, mnemonic }) => ({ name, mnemonic })),
    }),
  }
}

let generated = 0

async function generateAccount(rpcUrl: string): Promise<TestAccount> {
  const name = `Account ${++generated}`
  const wallet = await DirectSecp256k1HdWallet.generate(12, { prefix: PREFIX })
  return { ...(await connectSigner(rpcUrl, wallet)), name, mnemonic: wallet.mnemonic }
}
