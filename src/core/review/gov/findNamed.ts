import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { stringifyJson } from '../../cosmos/json'
import { rawAddress } from '../../ours/storedAddresses'
import type { Touch, Viewpoint } from './Viewpoint'

const BASE64 = /[A-Za-z\d+/]{24,}/g
const MAX_DEPTH = 12

/**
 * What of the DAO's the messages name. It searches their bytes, and any base64 in those, for each address as
 * text, as hex and as bytes. So it needs to know no type, and reads legacy contents and unknown messages too.
 */
export function findNamed(msgs: CosmosMsg[], { dao, contracts, positions }: Viewpoint): Touch[] {
  const ours = new Set([dao.address, ...contracts.map(({ address }) => address)])
  const sought = [...ours, ...positions].map((address) => {
    const raw = rawAddress(address)
    return {
      address,
      raw,
      hex: [...raw].map((char) => char.charCodeAt(0).toString(16).padStart(2, '0')).join(''),
    }
  })
  return msgs.flatMap((msg, position) => {
    const bytes = layersOf(stringifyJson(msg)).join('\n')
    const text = bytes.toLowerCase()
    return sought
      .filter(({ address, raw, hex }) => text.includes(address) || bytes.includes(raw) || text.includes(hex))
      .map(({ address }): Touch => ({
        position,
        address,
        as: ours.has(address) ? 'ours' : 'position',
        how: 'named',
      }))
  })
}

/**
 * A text, and what its base64 decodes to. In protobuf a field's tag and length can pass for
 * the start of a run.
 */
function layersOf(text: string, depth = 0): string[] {
  if (depth === MAX_DEPTH) return [text]
  const decoded = (text.match(BASE64) ?? []).flatMap((run) =>
    [0, 1, 2, 3].map((start) => atob(run.slice(start, (run.length - start) % 4 === 1 ? -1 : undefined))),
  )
  return [text, ...decoded.flatMap((inner) => layersOf(inner, depth + 1))]
}
