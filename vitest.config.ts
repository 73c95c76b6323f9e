import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { chainRegistryPlugin } from './build/chainRegistryPlugin.ts'
import { ownNames } from './build/ownNames.ts'
import type { NodeKind } from './tests/support/startNode'

/** What it takes to import `cw-docket` from its sources. */
const plugins = () => [ownNames(), chainRegistryPlugin()]

const shared = { testTimeout: 180_000, hookTimeout: 180_000, setupFiles: ['tests/support/setupStandIns.ts'] }

/** Real nodes and browsers can stall on a shared machine. The report names each test that needed its second try. */
const retry = process.env.CI ? 1 : 0

/** Suites that start a node of another kind, or with other settings, than the shared ones. */
const OWN_NODE = 'tests/browser/ownNode/*.test.ts'

/** Suites that share two chains and relay between them. */
const PAIR = 'tests/{chain,browser}/pair/*.test.ts'

/** Suites that go through a whole catalogue, run the compiler or start the command. They would treble the quick run. */
const SWEEPS = [
  'tests/cli/{command,plugins}.test.ts',
  'tests/unit/actions/{conformance,corpus}.test.ts',
  'tests/unit/plugins/{examplePlugins,publicApi}.test.{ts,tsx}',
  'tests/unit/schemas/properties.test.tsx',
]

/**
 * Suites that test what a node itself does: its RPC, its index, its simulation, and how it runs contracts. They run on
 * wasmd as well as on the devnet. The other plain suites test Docket's own logic, which the node does not change.
 */
const ON_BOTH_NODES = [
  'tests/chain/{client,node,seed}/*.test.ts',
  'tests/chain/accounting/migration.test.ts',
  'tests/chain/commands/doctor.test.ts',
  'tests/chain/contractActions/examplePlugins.test.ts',
  'tests/chain/daos/coreLists.test.ts',
  'tests/chain/fork/{rehearse,review,sameBlock}.test.ts',
  'tests/chain/ledger/reading.test.ts',
  'tests/chain/modules/offered.test.ts',
  'tests/chain/ours/{positions,powers}.test.ts',
  'tests/chain/review/{predictions,simulation}.test.ts',
  'tests/browser/mainJob/membersDao.test.ts',
]

/** The chain and browser suites on one kind of node, less the files that need more than it has. */
const onNode = (
  kind: NodeKind,
  exclude: string[],
  include = ['tests/{chain,browser}/**/*.test.{ts,tsx}'],
) => ({
  plugins: plugins(),
  test: {
    name: kind,
    include,
    exclude: [...exclude, OWN_NODE, PAIR],
    globalSetup: ['tests/support/setupNode.ts'],
    expect: { poll: { timeout: 30_000 } },
    retry,
    ...shared,
  },
})

export default defineConfig({
  test: {
    globalSetup: ['tests/support/setupApp.ts'],
    reporters: ['default', './tests/support/SkipReporter.ts'],
    teardownTimeout: 30_000,
    // Most suites wait for blocks or a browser, so even a small machine has room for two.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        plugins: plugins(),
        test: {
          name: 'unit',
          include: ['{src,examples}/**/*.test.{ts,tsx}', 'tests/{cli,unit}/**/*.test.{ts,tsx}'],
          exclude: SWEEPS,
          ...shared,
        },
      },
      { plugins: plugins(), test: { name: 'sweeps', include: SWEEPS, ...shared } },
      onNode('devnet', ['**/*.real.test.*', '**/*.wasmd.test.*']),
      // What only this node shows: that Docket's machine runs the real contracts as wasmd does.
      onNode('devnet-real', ['**/*.wasmd.test.*'], ['tests/chain/{node/*,seed/*,fork/*.real}.test.ts']),
      onNode('wasmd', [], ['tests/{chain,browser}/**/*.{real,wasmd}.test.{ts,tsx}', ...ON_BOTH_NODES]),
      {
        plugins: plugins(),
        test: {
          name: 'own-node',
          include: [OWN_NODE],
          expect: { poll: { timeout: 30_000 } },
          retry,
          ...shared,
        },
      },
      {
        plugins: plugins(),
        test: {
          name: 'pair',
          include: [PAIR],
          globalSetup: ['tests/support/pair/setupPair.ts'],
          expect: { poll: { timeout: 30_000 } },
          retry,
          ...shared,
        },
      },
      {
        test: {
          name: 'package',
          include: ['tests/package/*.test.ts'],
          fileParallelism: false,
          retry,
          expect: { poll: { timeout: 30_000 } },
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
