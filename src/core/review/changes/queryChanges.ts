import type { Rpc } from '../../chain/rpc/createRpc'
import type { JsonObject } from '../../cosmos/json'
import type { Step } from '../steps/Step'
import type { Change } from './Change'
import { editOf } from './editOf'

type Part = { state?: JsonObject; edited: boolean }

/**
 * The old and new state of each part that a step rewrites. A step starts from what the ones before it left.
 * A part that cannot be read has no entry.
 */
export async function queryChanges(rpc: Rpc, steps: Step[]): Promise<Change[]> {
  const parts = new Map<string, Promise<Part>>()
  const changes = steps.map(async (step): Promise<Change[]> => {
    const edit = editOf(step)
    if (!edit) return []
    const { contract, kind, name } = edit
    const key = JSON.stringify([contract, kind, name])
    const earlier = parts.get(key) ?? edit.read(rpc).then((state) => ({ state, edited: false }))
    const later = earlier.then(async ({ state }) => ({
      state: state && (await edit.apply(state, rpc)),
      edited: true,
    }))
    parts.set(key, later)

    const [before, after] = await Promise.all([earlier, later])
    if (!before.state || !after.state) return []
    const { position } = step
    return [
      { position, contract, kind, before: before.state, after: after.state, followsEarlier: before.edited },
    ]
  })
  return (await Promise.all(changes.map((change) => change.catch(() => [])))).flat()
}
