import { defineConfig } from 'vitest/config'
import { chainRegistryPlugin } from './build/chainRegistryPlugin.ts'
import { ownNames } from './build/ownNames.ts'
import type { NodeKind } from './tests/support/startNode'

/** What it takes to import `cw-docket` from its sources. */
const plugins = () => [ownNames(), chainRegistryPlugin()]

const timeouts = { testTimeout: 180_000, hookTimeout: 180_000 }

/** The chain and browser suites on one kind of node, less the files that need more than it has. */
const onNode = (kind: NodeKind, exclude: string[]) => ({
  plugins: plugins(),
  test: {
    name: kind,
    include: ['tests/{chain,browser}/**/*.test.{ts,tsx}'],
    exclude,
    globalSetup: ['tests/support/setupNode.ts'],
    expect: { poll: { timeout: 30_000 } },
    ...timeouts,
  },
})

export default defineConfig({
  test: {
    globalSetup: ['tests/support/setupApp.ts'],
    reporters: ['default', './tests/support/SkipReporter.ts'],
    teardownTimeout: 30_000,
    projects: [
      {
        plugins: plugins(),
        test: {
          name: 'unit',
          include: ['{src,examples}/**/*.test.{ts,tsx}', 'tests/{cli,unit}/**/*.test.{ts,tsx}'],
          ...timeouts,
        },
      },
      onNode('devnet', ['**/*.real.test.*', '**/*.wasmd.test.*']),
      onNode('devnet-real', ['**/*.wasmd.test.*']),
      onNode('wasmd', []),
      {
        test: {
          name: 'package',
          include: ['tests/package/*.test.ts'],
          fileParallelism: false,
          expect: { poll: { timeout: 30_000 } },
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
