import { nullWhen } from '../../chain/errors'
import { type FetchFact } from '../../chain/gaps'
import type { Rpc } from '../../chain/rpc/createRpc'
import type { JsonObject } from '../../cosmos/json'
import type { Step } from '../../read/Step'
import type { Change } from './Change'
import { editOf } from './editOf'

type Part = { state?: JsonObject | null; edited: boolean }

/**
 * The old and new state of each part that a step rewrites. A step starts from what the ones before it left.
 * A contract that has no such part, or is not there yet, has no entry.
 */
export async function queryChanges(fetchFact: FetchFact, steps: Step[]): Promise<Change[]> {
  const parts = new Map<string, Promise<Part>>()
  const changes = steps.map(async (step): Promise<Change[]> => {
    const edit = editOf(step)
    if (!edit) return []
    const { contract, kind, name } = edit
    const ask = (fetch: (rpc: Rpc) => Promise<JsonObject | undefined>) =>
      fetchFact({ code: 'state', subject: contract }, (rpc) =>
        nullWhen(['unknownVariant', 'noSuchContract'], fetch(rpc)),
      )
    const key = JSON.stringify([contract, kind, name])
    const earlier = parts.get(key) ?? ask(edit.read).then((state) => ({ state, edited: false }))
    const later = earlier.then(async ({ state }) => ({
      state: state && (await ask(async (rpc) => edit.apply(state, rpc))),
      edited: true,
    }))
    parts.set(key, later)

    const [{ state: before, edited: followsEarlier }, { state: after }] = await Promise.all([earlier, later])
    const { position, path } = step
    return before && after ? [{ position, path, contract, kind, before, after, followsEarlier }] : []
  })
  return (await Promise.all(changes)).flat()
}
