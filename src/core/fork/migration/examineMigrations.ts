import { readableLog } from '../../chain/errors'
import type { Rpc } from '../../chain/rpc/createRpc'
import { distinctBy } from '../../cosmos/distinctBy'
import { jsonAt } from '../../cosmos/json'
import { sampleOf, type InferredVariant } from '../../infer/Inferred'
import { type CodeWithBytes, emptyEnvironment, inferMessage, senderOf } from '../../infer/inferSchema'
import { namesIn } from '../../infer/Place'
import { Prober } from '../../infer/Prober'
import { toBytes } from '../../vm/sdk/bytes'
import type { Context } from '../../vm/sdk/context'
import { toChainError } from '../../vm/sdk/gas'
import { bytecodeOf, getCode, loadCode } from '../../vm/wasm/codes'
import { contracts } from '../../vm/wasm/contracts'
import { querySmart } from '../../vm/wasm/querier'
import { runCosmosMsg } from '../../vm/wasm/runCosmosMsg'
import type { Fork, World } from '../Fork'
import { finishedCalls, methodOf } from '../run/describeCall'
import type { ForkRun } from '../run/runList'
import { ForkStop, Tracer } from '../run/Tracer'
import type { Migration, MigrationTrial } from './Migration'
import { queryRecentCalls } from './recentCalls'

/** A factory may migrate hundreds of contracts. Beyond this many, only their bytecode is compared. */
const MOST_EXAMINED = 5

type Attempt = { name: string; run(context: Context): unknown }

/** Compares the old and new code of each contract that the run migrates. */
export async function examineMigrations(
  fork: Fork,
  rpc: Rpc,
  start: World,
  { recorded, worlds }: ForkRun,
  sender: string,
): Promise<Migration[]> {
  const end = worlds.at(-1)
  const migrated = worlds.flatMap((after, position) =>
    finishedCalls(recorded.actions[position]?.call ?? { sender, msg: {}, calls: [] }).flatMap(
      ({ msg, target: contract }) =>
        contract && jsonAt(msg, 'wasm', 'migrate')
          ? [{ contract, position, before: worlds[position - 1] ?? start, after }]
          : [],
    ),
  )
  const examined = distinctBy(migrated, ({ contract, position }) => `${position} ${contract}`).map(
    async ({ contract, position, before, after }, index): Promise<Migration[]> => {
      const [old, next] = await Promise.all([codeIn(fork, before, contract), codeIn(fork, after, contract)])
      if (!old || !next || !end) return []
      const isSameCode = old.checksum === next.checksum
      const migration = { contract, position, from: old.id, to: next.id, isSameCode }
      if (index >= MOST_EXAMINED) return [migration]

      const compare = (attempts: Attempt[]) => tryOnBoth(fork, attempts, before, [after, end])
      const questions = queryVariants(fork, old)
      const [queries, calls] = await Promise.all([
        questions && compare(questions.flatMap((variant) => queriesOf(contract, variant, sender))),
        recentAttempts(rpc, contract).then((attempts) => attempts && compare(attempts)),
      ])
      return [
        { ...migration, methods: isSameCode ? undefined : methodChanges(fork, old, next), queries, calls },
      ]
    },
  )
  return (await Promise.all(examined)).flat()
}

function codeIn(fork: Fork, world: World, address: string) {
  return fork.settle(() => {
    const context = fork.context(world)
    const contract = contracts.get(context, address)
    if (!contract) return undefined
    const info = getCode(context, contract.codeId)
    const code: CodeWithBytes = { code: loadCode(context, info), bytecode: bytecodeOf(context, info) }
    return { id: String(info.id), checksum: info.checksum, ...code }
  })
}

function queryVariants({ prefix }: Fork, code: CodeWithBytes): InferredVariant[] | undefined {
  const type = inferMessage(code, 'query', emptyEnvironment(prefix))
  return type?.kind === 'enum' ? type.variants : undefined
}

/** A parser that is sent an unknown method lists those that it knows. */
function methodsOf({ prefix }: Fork, { code }: CodeWithBytes): string[] | undefined {
  const setting = emptyEnvironment(prefix)
  const send = senderOf(new Prober(code, setting), 'execute', setting)
  return namesIn(send('{"__x":0}'), 'variant', '__x')
}

function methodChanges(fork: Fork, old: CodeWithBytes, next: CodeWithBytes): Migration['methods'] {
  const [before, after] = [old, next].map((code) => methodsOf(fork, code))
  if (!before || !after) return undefined
  return {
    added: after.filter((name) => !before.includes(name)),
    removed: before.filter((name) => !after.includes(name)),
  }
}

/**
 * Sample queries for one method: the smallest valid one, and the same with the sender's
 * address in every string.
 */
function queriesOf(contract: string, variant: InferredVariant, sender: string): Attempt[] {
  const least = sampleOf({ kind: 'enum', variants: [variant] })
  const samples = least === undefined ? [] : [least, least.replaceAll(':"a"', `:"${sender}"`)]
  return [...new Set(samples)].map((json) => ({
    name: variant.name,
    run: (context) => querySmart(context, contract, toBytes(json)),
  }))
}

async function recentAttempts(rpc: Rpc, contract: string): Promise<Attempt[] | undefined> {
  return (await queryRecentCalls(rpc, contract))?.flatMap((calls) => {
    const named = calls.find(({ msg }) => jsonAt(msg, 'wasm', 'execute', 'contract_addr') === contract)
    const name = methodOf((named ?? calls.at(-1))?.msg ?? {})
    const run = (context: Context) => {
      for (const call of calls) runCosmosMsg(context, { ...call, awaitsAnswer: false })
    }
    return name === undefined ? [] : [{ name, run }]
  })
}

/**
 * Finds the attempts that work `before` and fail in every `later` world. A failure in only one of those
 * worlds is due to another action of the list.
 */
async function tryOnBoth(
  fork: Fork,
  attempts: Attempt[],
  before: World,
  later: World[],
): Promise<MigrationTrial> {
  const failureIn = (world: World, { run }: Attempt) =>
    fork.settle(() => {
      try {
        run(fork.context(world, new Tracer().hooks))
        return null
      } catch (error) {
        // If the fork had to stop, the attempt counts as neither working nor broken.
        return error instanceof ForkStop ? undefined : readableLog(toChainError(error).message)
      }
    })
  const results = await Promise.all(
    attempts.map(async (attempt) => {
      if ((await failureIn(before, attempt)) !== null) return []
      const reasons = await Promise.all(later.map((world) => failureIn(world, attempt)))
      if (reasons.includes(undefined)) return []
      return [{ name: attempt.name, reason: reasons.every(Boolean) ? reasons[0] : null }]
    }),
  )
  const tried = results.flat()
  const broken = tried.flatMap(({ name, reason }) => (reason ? [{ name, reason }] : []))
  return {
    worked: new Set(tried.map(({ name }) => name)).size,
    broken: distinctBy(broken, ({ name }) => name),
  }
}
