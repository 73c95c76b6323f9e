import { nullWhen } from '../../chain/errors'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart, queryContractVersion } from '../../chain/wasm'
import { type Json, jsonAt, type JsonObject, listAt } from '../../cosmos/json'
import { objectAt } from '../../cosmos/readJson'
import { inReadShape } from '../../daos/configShape'
import { isDaoModule, isKind } from '../../daos/contractKinds'

export async function queryConfig(rpc: Rpc, contract: string): Promise<JsonObject | undefined> {
  const ask = (name: string) => queryContractSmart<Json>(rpc, contract, { [name]: {} })
  return objectAt((await nullWhen(['unknownVariant'], ask('config'))) ?? (await ask('get_config')))
}

/** The config that a query would give after `update_config`. */
export async function applyConfig(
  rpc: Rpc,
  contract: string,
  before: JsonObject,
  args: Json,
): Promise<JsonObject> {
  const name = (await queryContractVersion(rpc, contract))?.contract ?? ''
  const given = Object.entries(inReadShape(updatedFields(name, objectAt(args) ?? {}), before))
  const stated = Object.fromEntries(given.filter(([, value]) => (value ?? null) !== null))
  // DAO DAO's contracts clear a field that an update leaves out. Others are taken to keep it, as most do.
  if (!isKind(name, 'core') && !isDaoModule(name)) return { ...before, ...stated }
  const kept = Object.entries(before).filter(([key]) => KEPT_WHEN_ABSENT.includes(key))
  return { ...Object.fromEntries(kept), ...stated }
}

/**
 * The fields that an update sets, which may be wrapped in `config`. A core always reads that wrapper, and DAO
 * DAO's modules ignore it. For other contracts it counts only if it is the only key.
 */
function updatedFields(contractName: string, args: JsonObject): JsonObject {
  const isWrapped =
    (isKind(contractName, 'core') && !contractName.includes('subdao')) ||
    (!isDaoModule(contractName) && Object.keys(args).length === 1)
  return (isWrapped ? objectAt(args, 'config') : undefined) ?? args
}

const KEPT_WHEN_ABSENT = ['submission_policy', 'token_address', 'denom', 'nft_address', 'onft_collection_id']

export function applySubmissionPolicy(before: JsonObject, args: Json): JsonObject {
  const [kind = '', policy] = Object.entries(objectAt(before, 'submission_policy') ?? {})[0] ?? []
  const edited = (list: string) =>
    [...new Set([...listAt(policy, list), ...listAt(args, `${list}_add`)])].filter(
      (address) => !listAt(args, `${list}_remove`).includes(address),
    )
  const specific = kind === 'specific' && {
    dao_members: jsonAt(args, 'set_dao_members') ?? jsonAt(policy, 'dao_members'),
    allowlist: edited('allowlist'),
  }
  return { ...before, submission_policy: { [kind]: { ...specific, denylist: edited('denylist') } } }
}
