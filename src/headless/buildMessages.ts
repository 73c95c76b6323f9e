import type { Client } from '../core/chain/client'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { errorMessage } from '../core/cosmos/errorMessage'
import { loadCodecs } from '../core/cosmos/protobuf/loadCodecs'
import { queryVotingLinks } from '../core/daos/registry'
import { OpenedList } from '../core/read/OpenedList'
import type { Reader } from '../core/read/Reader'
import type { Values } from '../core/read/Shape'
import { optionsFor, runnerAt, type Sending } from './review'

/**
 * The messages of some actions. Amounts are in base units, and a field that is left out has its initial value.
 *
 * @example
 * await buildMessages(client, { sender: dao, actions: [{ key: 'spend', data: { to, denom: 'ujuno', amount: '5' } }] })
 */
export async function buildMessages(
  client: Client,
  { sender, plugins, actions }: Sending & { actions: { key: string; data: Values }[] },
): Promise<CosmosMsg[]> {
  const { dao } = await runnerAt(client, sender)
  const links = dao && (await queryVotingLinks(client.rpc, dao.votingModule))
  const candidates = optionsFor(client, plugins).catalogue({ address: sender, dao, links })
  const readers = actions.map(({ key }) => candidates.find((candidate) => candidate.key === key)?.reader)
  if (readers.some((reader) => reader?.spec.readsProtobuf)) await loadCodecs()

  return actions.flatMap(({ key, data }, index) => {
    try {
      return encode(readers[index], data)
    } catch (cause) {
      throw new Error(`Action ${index + 1} (${key}): ${errorMessage(cause)}`, { cause })
    }
  })
}

function encode(reader: Reader | undefined, data: Values): CosmosMsg[] {
  if (!reader) throw new Error('this sender has no such action, or it is written as hooks, which need a page')
  const fields = Object.keys(reader.spec.fields)
  const unknown = Object.keys(data).find((name) => !fields.includes(name))
  if (unknown) throw new Error(`it has no field "${unknown}", only ${fields.join(', ')}`)
  const msgs = reader.encode(reader.complete(data))
  if (!new OpenedList(msgs).read(reader, 0))
    throw new Error('a field is missing, or has a value of the wrong kind')
  return msgs
}
