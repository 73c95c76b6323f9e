import { exampleAddresses } from '../actions/examples'
import { DAO_ADAPTERS, PROPOSAL_ADAPTERS, VOTING_ADAPTERS } from '../core/daos/registry'
import type { Adapter, Dao } from '../core/daos/types'
import type { ChainConfig } from '../core/chain/config'
import { exampleAddress } from '../core/cosmos/address'
import type { Json } from '../core/cosmos/json'

/** A made-up sender to render actions for. Without `dao` it is a wallet. */
export type ExampleSender = {
  name: string
  dao?: Dao
  /** Contracts' answers, by the name of the query. */
  answers?: Record<string, Json>
}

const contractAddress = (seed: number) => exampleAddress('wasm', 100 + seed, 'contract')

/** Every contract that an action can create, so that all of them are offered. */
const STORED_CODE = [
  'cw721-base',
  'cw-token-swap',
  'cw-payroll-factory',
  'cw-vesting',
  'cw4-group',
  'dao-dao-core',
  'dao-pre-propose-approval-single',
  'dao-pre-propose-approver',
  'dao-pre-propose-multiple',
  'dao-pre-propose-single',
  'dao-proposal-multiple',
  'dao-proposal-single',
  'dao-rewards-distributor',
  'dao-voting-cw4',
]

export const EXAMPLE_CHAIN: ChainConfig = {
  chainId: 'example-1',
  name: 'Example',
  rpc: ['http://127.0.0.1:1'],
  bech32Prefix: 'wasm',
  gasPrice: '0.025ucosm',
  assets: [{ denom: 'ucosm', symbol: 'COSM', decimals: 6 }],
  daos: [],
  codeIds: Object.fromEntries(STORED_CODE.map((name, index) => [name, 100 + index])),
}

export const EXAMPLE_WALLET = exampleAddress('wasm', 100)

export const EXAMPLE_DAO: Dao = {
  address: contractAddress(0),
  contract: 'dao-dao-core',
  version: '2.6.0',
  name: 'Example DAO',
  description: '',
  votingModule: { address: contractAddress(1), contract: 'dao-voting-cw4', version: '2.6.0' },
  proposalModules: [
    {
      address: contractAddress(2),
      contract: 'dao-proposal-single',
      version: '2.6.0',
      prefix: 'A',
      enabled: true,
    },
  ],
}

/** What contracts answer in every scope, unless it says otherwise. */
export const EXAMPLE_ANSWERS = {
  group_contract: contractAddress(3),
  token_contract: contractAddress(4),
  staking_contract: contractAddress(5),
  proposal_creation_policy: { module: { addr: exampleAddresses(EXAMPLE_CHAIN).contract } },
}

/** A wallet, and a DAO for each example module of each adapter. Together they offer every action. */
export function allScopes(): ExampleSender[] {
  const scopesOf = (
    adapters: Adapter[],
    withModule: (module: { contract: string; version: string }) => Partial<Dao>,
  ) =>
    adapters.flatMap(({ examples = [] }) =>
      examples.map(({ answers, ...module }) => ({
        name: `${module.contract} ${module.version}`,
        dao: { ...EXAMPLE_DAO, ...withModule(module) },
        answers,
      })),
    )
  return [
    ...scopesOf(DAO_ADAPTERS, (module) => module),
    ...scopesOf(VOTING_ADAPTERS, (module) => ({ votingModule: { ...EXAMPLE_DAO.votingModule, ...module } })),
    ...scopesOf(PROPOSAL_ADAPTERS, (module) => ({
      proposalModules: EXAMPLE_DAO.proposalModules.map((first) => ({ ...first, ...module })),
    })),
    { name: 'wallet' },
  ]
}

/** The scope with more answers. Its own take precedence. */
export function withAnswers(scope: ExampleSender, answers: ExampleSender['answers']): ExampleSender {
  return { ...scope, answers: { ...answers, ...scope.answers } }
}
