import { fromBase64, fromUtf8 } from '@cosmjs/encoding'
import { nullWhen, QueryError } from '../../chain/errors'
import { encodeRequest, moduleQuery, textAt as textField } from '../../chain/moduleQuery'
import { bytesField } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import { isBaseUnits, toDecimalText } from '../../cosmos/amount'
import { DECIMAL_PLACES } from '../../cosmos/decimal'
import { isJsonObject, type Json, JsonError, type JsonObject, listAt, parseJson } from '../../cosmos/json'
import { loadCodecs } from '../../cosmos/protobuf/loadCodecs'
import { BYTES, TYPE } from '../../cosmos/protobuf/OpenedAny'
import { objectAt, textAt } from '../../cosmos/readJson'
import { moduleOf } from '../../gov/moduleOf'

/**
 * The SDK's modules write a share as a whole number of 10^-18: as text, and in slashing as that text's bytes.
 */
const WHOLE_SHARE = /^inflation|^goalBonded$|^communityTax$|ProposerReward$|^minCommissionRate$/
const SHARE_IN_BYTES = /^minSignedPerWindow$|^slashFraction/
const DECIMAL_SHARE = /^quorum$|threshold$|Ratio$/i

/**
 * The parameters that an opened `MsgUpdateParams` sets, or those that a legacy proposal to change some names.
 */
export function statedParams(message: Json): JsonObject {
  const legacy = legacyChanges(message)
  if (legacy) return Object.fromEntries(legacy.map(({ name, value }) => [name, legacyValue(value)]))
  const { [TYPE]: typeUrl, authority: _, signer: __, ...fields } = objectAt(message) ?? {}
  return { [moduleOf(String(typeUrl))]: inWords('params' in fields ? (fields.params ?? {}) : fields) }
}

/** The current values on the node of the parameters that `statedParams` names. */
export async function queryParams(rpc: Rpc, message: Json): Promise<JsonObject> {
  const legacy = legacyChanges(message)?.map(async ({ name, subspace, key }) => {
    const answer = await moduleQuery(rpc, '/cosmos.params.v1beta1.Query/Params', { 1: subspace, 2: key })
    return [name, legacyValue(textField(answer, 1, 3))] as const
  })
  if (legacy) return Object.fromEntries(await Promise.all(legacy))

  // They are read as the message that would set them, so that no module needs the codec of its answer.
  const typeUrl = textAt(message, TYPE) ?? ''
  const fields = await nullWhen(['unsupported'], queryMessageFields(rpc, typeUrl))
  // A bad answer is not asked for again, and no retry would bring the module.
  if (!fields) throw new QueryError(0, `The node has no module ${moduleOf(typeUrl)}`, 'badAnswer')
  const value = encodeRequest(fields).finish()
  const opened = (await loadCodecs()).openAny({ typeUrl, value })
  if (BYTES in opened)
    throw new QueryError(0, 'The module has parameters that Docket does not know', 'badAnswer')
  return statedParams(opened)
}

async function queryMessageFields(
  rpc: Rpc,
  typeUrl: string,
): Promise<Record<number, Uint8Array | undefined>> {
  const module = moduleOf(typeUrl)
  const method = module === 'ibc.core.client' ? 'ClientParams' : 'Params'
  const path = typeUrl.replace(/\w+$/, `Query/${method}`)
  if (module === 'gov') return { 2: bytesField(await moduleQuery(rpc, path, { 1: 'tallying' }), 4) }
  const params = bytesField(await moduleQuery(rpc, path), 1)
  if (module !== 'consensus') return { 2: params }
  const part = (field: number) =>
    bytesField(params, field).length > 0 ? bytesField(params, field) : undefined
  return { 2: part(1), 3: part(2), 4: part(3), 5: part(5) }
}

function legacyChanges(message: Json) {
  if (!objectAt(message, 'content')) return undefined
  return listAt(objectAt(message, 'content'), 'changes').map((change) => {
    const [subspace = '', key = '', value = ''] = ['subspace', 'key', 'value'].map((name) =>
      textAt(change, name),
    )
    return { name: `${subspace}.${key}`, subspace, key, value }
  })
}

function legacyValue(text: string): Json {
  try {
    return parseJson(text)
  } catch (error) {
    if (error instanceof JsonError) return text
    throw error
  }
}

/** Rewrites parameters in the shape that contracts use, by which tables recognise a duration and a share. */
function inWords(value: Json, name = ''): Json {
  if (Array.isArray(value)) return value.map((item) => inWords(item))
  if (isJsonObject(value)) {
    if (Object.keys(value).join() === 'seconds,nanos' && value.nanos === '0') return { time: value.seconds }
    const snakeCase = (key: string) => key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)
    return Object.fromEntries(
      Object.entries(value).map(([key, field]) => [snakeCase(key), inWords(field ?? null, key)]),
    )
  }
  if (typeof value !== 'string') return value
  if (DECIMAL_SHARE.test(name) && /^\d+(\.\d{1,18})?$/.test(value)) return { percent: value }
  const whole = SHARE_IN_BYTES.test(name)
    ? fromUtf8(fromBase64(value), true)
    : WHOLE_SHARE.test(name) && value
  return isBaseUnits(whole) ? { percent: toDecimalText(whole, DECIMAL_PLACES) } : value
}
