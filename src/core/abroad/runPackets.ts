import { observed } from '../fork/Rehearsal'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Review } from '../review/Review'
import type { Attempt, RemoteRun } from './Abroad'
import type { PacketList } from './placePackets'

/** Each failing packet costs one more review. Those that are left after so many stay a gap. */
const MOST_ATTEMPTS = 5

type Packet = PacketList & { path: number[] }

/** Reviews one account's packets as one list, so that each meets the state that those before it leave. */
export async function runPackets(
  packets: Packet[],
  reviewOf: (msgs: CosmosMsg[]) => Promise<Review>,
): Promise<Pick<RemoteRun, 'outcome' | 'attempts' | 'review'> & { left: Packet[] }> {
  const attempts: Attempt[] = []
  let left = packets.filter(({ msgs }) => msgs.length > 0)
  while (left.length > 0 && attempts.length < MOST_ATTEMPTS) {
    const review = await reviewOf(left.flatMap(({ msgs }) => msgs))
    const paths = left.flatMap((packet) => packet.paths)
    const only = left.length === 1 ? left[0] : undefined
    const failure = failureOf(review)
    if (!failure) {
      const outcome = attempts.length > 0 ? 'fails' : wasRun(review) ? 'succeeds' : 'unchecked'
      return { outcome, review, attempts: [...attempts, { paths, path: only?.path ?? [], review }], left: [] }
    }

    const { position = -1, reason } = failure
    const owners = left.flatMap((packet) => packet.msgs.map(() => packet))
    const failed = owners[position] ?? only
    // If it is not known which of several packets fails, the failure counts for all of them.
    const isOwn = (packet?: Packet) => !failed || packet === failed
    const path = failed?.path ?? []
    attempts.push({
      paths: paths.map((one, index) => (isOwn(owners[index]) ? one : null)),
      path,
      review,
      failure: { path: paths[position] ?? path, reason },
    })
    left = left.filter((packet) => !isOwn(packet))
  }
  return { outcome: attempts.length > 0 ? 'fails' : 'succeeds', attempts, left }
}

/**
 * The node's simulation decides if there is one. The fork supplies the position and the reason, which a
 * Polytone voice does not report.
 */
function failureOf({ simulation, rehearsal }: Review): { position?: number; reason: string } | undefined {
  if (simulation?.outcome === 'succeeds') return undefined
  if (simulation?.outcome === 'fails' && simulation.position !== undefined) return simulation
  const outcome = observed(rehearsal)?.now.outcome
  if (outcome?.name === 'fails') return outcome
  return simulation?.outcome === 'fails' ? simulation : undefined
}

function wasRun({ simulation, rehearsal, gaps }: Review): boolean {
  if (simulation) return simulation.outcome === 'succeeds'
  return observed(rehearsal)?.now.outcome.name === 'succeeds' && !gaps.some(({ code }) => code === 'notRun')
}
