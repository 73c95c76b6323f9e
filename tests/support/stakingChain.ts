import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { initWasmdHome } from '../../src/cli/realChain/initWasmdHome'
import { startWasmd } from '../../src/cli/realChain/startWasmd'
import { upload } from '../../src/devnet/seed/contracts'
import { createMembersDao } from '../../src/devnet/seed/createMembersDao'
import { addressOf, DEV_ACCOUNTS, devChainConfig, walletOf } from '../../src/devnet/seed/devChain'
import { connectSigner } from '../../src/devnet/seed/signer'
import { contractSource } from './contractSource'

/** These parse a proposal's messages, and so have a second build that knows every native spelling. */
const PARSING = ['dao-dao-core', 'dao-proposal-single']
const CONTRACTS = [...PARSING, 'dao-voting-cw4', 'cw4-group']
const both = (amount: string) => ['stake', 'ucosm'].map((denom) => ({ denom, amount }))

/**
 * A wasmd of its own, with a one-member DAO that holds the staking token, which on the shared node only the
 * validator has. A validator that is down is jailed within seconds.
 */
export async function startStakingChain({
  blockTime,
  native,
  editGenesis,
}: {
  blockTime?: string
  native?: boolean
  editGenesis?: (state: ReturnType<typeof JSON.parse>) => void
} = {}) {
  const [account] = DEV_ACCOUNTS
  const wallet = await walletOf(account.mnemonic)
  const home = await mkdtemp(join(tmpdir(), 'docket-modules-'))
  await initWasmdHome(home, [{ address: await addressOf(wallet), coins: both('10000000000000') }])

  const path = join(home, 'config/genesis.json')
  const genesis = JSON.parse(await readFile(path, 'utf8'))
  Object.assign(genesis.app_state.slashing.params, {
    signed_blocks_window: '10',
    downtime_jail_duration: '0.1s',
  })
  editGenesis?.(genesis.app_state)
  await writeFile(path, JSON.stringify(genesis))

  const node = await startWasmd(home, { blockTime })
  const member = { ...(await connectSigner(node.rpcUrl, wallet)), name: account.name }
  const source = await contractSource('wasmd')
  const ids = await upload(
    member,
    CONTRACTS.map((name) => source.bytecode(native && PARSING.includes(name) ? `native-${name}` : name)),
  )
  const codeIds = Object.fromEntries(CONTRACTS.map((name, index) => [name, ids[index]]))
  const dao = await createMembersDao(member, codeIds, {
    treasury: both('1000000000'),
    proposal: { close_proposal_on_execution_failure: false },
  })

  async function stop() {
    await node.stop()
    await rm(home, { recursive: true })
  }
  return { config: devChainConfig(node, [dao.core], codeIds), member, dao, codeIds, stop }
}
