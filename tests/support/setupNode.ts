import { availableParallelism } from 'node:os'
import type { TestProject } from 'vitest/node'
import type { Seed } from '../../src/devnet/seed/seedChain'
import { faucetAccounts } from './faucets'
import { type NodeKind, startNode } from './startNode'

declare module 'vitest' {
  interface ProvidedContext {
    node: { kind: NodeKind; seed: Seed }
  }
}

/** Starts the node that a project is named after. All of the project's files share it. */
export default async function setupNode(project: TestProject) {
  const kind = project.name as NodeKind
  const workers = Math.max(availableParallelism(), project.vitest.config.maxWorkers ?? 0)
  const { seed, stop } = await startNode(
    kind,
    await faucetAccounts(workers, { hasStaking: kind === 'wasmd' }),
  )
  project.provide('node', { kind, seed })
  return stop
}
