import type { Client } from '../../core/chain/client'
import { isJsonObject, jsonAt, parseJson } from '../../core/cosmos/json'
import type { Messages } from '../../core/formats/Input'
import { buildMessages } from '../../headless/buildMessages'
import type { Sending } from '../../headless/review'

/** The messages of a file that lists actions, Docket's own or a plugin's. */
export async function readActions(
  client: Client,
  sending: Sending,
  content: string | Uint8Array,
): Promise<Messages> {
  const list = parseJson(typeof content === 'string' ? content : new TextDecoder().decode(content))
  const actions = (Array.isArray(list) ? list : [null]).map((entry) => {
    const [key, data] = [jsonAt(entry, 'key'), jsonAt(entry, 'data')]
    if (typeof key === 'string' && isJsonObject(data)) return { key, data }
    throw new Error('With --actions, the file is a list such as [{ "key": "spend", "data": { "to": "…" } }].')
  })
  return { groups: [{ msgs: await buildMessages(client, { ...sending, actions }) }], notes: [] }
}
