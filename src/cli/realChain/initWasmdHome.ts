import { existsSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { GenesisAccount } from '../../devnet/seed/devChain'
import { runProgram } from '../runProgram'
import { WASMD } from './buildWasmd'

type Genesis = {
  app_state: { auth: { accounts: unknown[] }; bank: { balances: unknown[] }; gov: { params: object } }
}

/** A short vote and a tiny quorum. The validator never votes, so anyone who stakes a little decides. */
const GOV_PARAMS = { voting_period: '60s', expedited_voting_period: '5s', quorum: '0.001' }

/** Makes `home` the directory of a new chain with one validator and these accounts. */
export async function initWasmdHome(
  home: string,
  accounts: GenesisAccount[],
  { path, chainId } = WASMD,
): Promise<void> {
  if (!existsSync(path)) throw new Error('wasmd is not built. Run: npm run build:chain')
  const wasmd = (...args: string[]) => runProgram(path, [...args, '--home', home])
  const keyring = ['--keyring-backend', 'test']

  await wasmd('init', 'docket', '--chain-id', chainId, '--default-denom', 'stake')
  const key = await wasmd('keys', 'add', 'validator', '--output', 'json', ...keyring)
  const validator = (JSON.parse(key) as { address: string }).address
  await editGenesis(join(home, 'config/genesis.json'), [
    { address: validator, coins: [{ denom: 'stake', amount: '1000000000' }] },
    ...accounts,
  ])
  await wasmd(
    'genesis',
    'gentx',
    'validator',
    '1000000000stake',
    '--chain-id',
    chainId,
    '--ip',
    '127.0.0.1',
    ...keyring,
  )
  await wasmd('genesis', 'collect-gentxs')
}

/** Also does the work of `add-genesis-account`, which would start wasmd once for each. */
async function editGenesis(path: string, accounts: GenesisAccount[]): Promise<void> {
  const genesis = JSON.parse(await readFile(path, 'utf8')) as Genesis
  const { auth, bank, gov } = genesis.app_state
  Object.assign(gov.params, GOV_PARAMS)
  for (const [index, { address, coins }] of accounts.entries()) {
    auth.accounts.push({
      '@type': '/cosmos.auth.v1beta1.BaseAccount',
      address,
      account_number: String(index),
    })
    bank.balances.push({ address, coins })
  }
  await writeFile(path, JSON.stringify(genesis))
}
