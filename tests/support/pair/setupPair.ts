import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import type { TestProject } from 'vitest/node'
import { FAR_WASMD } from '../../../src/cli/realChain/buildWasmd'
import { requireBuiltContracts } from '../../../src/cli/realChain/builtContracts'
import { farCoins, type Pair, PAIR_CONTRACTS, startPair } from '../../../src/cli/realChain/pair/startPair'
import { addressOf } from '../../../src/devnet/seed/devChain'
import { faucetAccounts, faucetWallet } from '../faucets'

declare module 'vitest' {
  interface ProvidedContext {
    pair: Pair
  }
}

export async function pairFaucets(workers: number) {
  const far = Array.from({ length: workers }, async (_, index) => ({
    address: await addressOf(await faucetWallet(index + 1, FAR_WASMD.prefix)),
    coins: farCoins('1000000000000000000'),
  }))
  return { home: await faucetAccounts(workers), far: await Promise.all(far) }
}

/**
 * Starts the two chains that all files of the project share, unless DOCKET_PAIR names a file
 * with a running `Pair`.
 */
export default async function setupPair(project: TestProject) {
  const workers = Math.max(availableParallelism(), project.vitest.config.maxWorkers ?? 0)
  const { pair, stop } = process.env.DOCKET_PAIR
    ? { pair: JSON.parse(readFileSync(process.env.DOCKET_PAIR, 'utf8')), stop: undefined }
    : await startPair(requireBuiltContracts(PAIR_CONTRACTS), { accounts: await pairFaucets(workers) })
  project.provide('pair', pair)
  return stop
}
