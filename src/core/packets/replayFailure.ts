import type { Client } from '../chain/client'
import { observed } from '../fork/Rehearsal'
import { rehearse } from '../fork/rehearse'
import { askRemote } from '../remote/askRemote'
import { contractAt, queryProxy } from '../remote/polytone'
import type { Stage } from '../review/Review'
import type { SentPacket } from './sentPackets'

/**
 * Polytone's answer has only a code, so its messages are run again on a fork of the other chain, from the
 * state before the block `height`. Null where that cannot be done, or they do not fail there.
 */
export async function replayFailure(
  client: Client,
  { port, channel, remotePort, content }: SentPacket,
  height: number,
  signal?: AbortSignal,
): Promise<string | null> {
  if (content.kind !== 'polytone') return null
  const stage: Stage = { name: 'dropped', execution: { height, events: [] } }
  const { value } = await askRemote(client, { port, channel }, async (remote, far) => {
    const ends = { note: content.note, voice: contractAt(remotePort), connection: far.remoteConnection }
    const sender = (await queryProxy(remote.rpc, ends, content.sender))?.address
    return sender ? rehearse(remote, { msgs: content.msgs, sender, stage }, { signal }) : undefined
  })
  const outcome = observed(value)?.now.outcome
  return outcome?.name === 'fails' ? outcome.reason : null
}
