import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractInfo, queryContractSmart } from '../../chain/wasm'
import { normalizeAddress } from '../../cosmos/address'
import { type Json, jsonAt, type JsonObject, listAt, stringifyJson } from '../../cosmos/json'
import { integerAt, objectAt, textAt } from '../../cosmos/readJson'
import type { Call, Step } from '../../read/Step'
import { queryGroupWeights } from '../governance/queryVoters'
import type { Change } from './Change'
import { applyConfig, applySubmissionPolicy, queryConfig } from './config'

/**
 * Predicts how one message rewrites a part of a contract's state. It serves where no rehearsal ran, and for
 * plugins' checks. `name` tells apart parts of the same kind.
 */
type Edit = Pick<Change, 'contract' | 'kind'> & {
  name?: string
  read(rpc: Rpc): Promise<JsonObject | undefined>
  apply(before: JsonObject, rpc: Rpc): JsonObject | Promise<JsonObject>
}

export function editOf({ msg, call, proto, sender, elsewhere }: Step): Edit | undefined {
  if (elsewhere) return undefined
  if (proto) return editOfParams(proto, sender)
  return call ? editOfCall(call) : editOfContract(msg)
}

function editOfParams({ typeUrl, value }: NonNullable<Step['proto']>, authority: string): Edit | undefined {
  const changes = jsonAt(value, 'content', 'changes')
  const isLegacy = changes !== undefined && typeUrl.endsWith('.MsgExecLegacyContent')
  if (!isLegacy && !typeUrl.endsWith('.MsgUpdateParams')) return undefined
  return {
    contract: authority,
    kind: 'params',
    name: isLegacy ? stringifyJson(changes) : typeUrl,
    read: async (rpc) => (await import('./params')).queryParams(rpc, value),
    apply: async () => (await import('./params')).statedParams(value),
  }
}

function editOfCall({ contract, name, args }: Call): Edit | undefined {
  const ask = (rpc: Rpc, query: Json) => queryContractSmart<Json>(rpc, contract, query)
  const config = { contract, kind: 'config' as const, read: (rpc: Rpc) => queryConfig(rpc, contract) }

  switch (name) {
    case 'update_config':
      return { ...config, apply: (before, rpc) => applyConfig(rpc, contract, before, args) }
    case 'update_submission_policy':
      return { ...config, apply: (before) => applySubmissionPolicy(before, args) }
    case 'update_members':
      return {
        contract,
        kind: 'members',
        read: (rpc) => queryGroupWeights(rpc, contract),
        apply: (before) => applyMembers(before, args),
      }
    case 'set_item':
    case 'remove_item': {
      const key = textAt(args, 'key') ?? ''
      // v1 reads `addr` and later cores `value`. Given both, the message does not say which is stored.
      const values =
        name === 'set_item' ? ['value', 'addr'].flatMap((field) => textAt(args, field) ?? []) : []
      if (values.length > 1) return undefined
      return {
        contract,
        kind: 'item',
        name: key,
        read: async (rpc) => ({ [key]: jsonAt(await ask(rpc, { get_item: { key } }), 'item') }),
        apply: () => ({ [key]: values[0] }),
      }
    }
    case 'update_admin':
      return {
        contract,
        kind: 'admin',
        read: async (rpc) => ({ admin: jsonAt(await ask(rpc, { admin: {} }), 'admin') }),
        apply: () => ({ admin: jsonAt(args, 'admin') }),
      }
    case 'update_minter':
      return {
        contract,
        kind: 'minter',
        read: async (rpc) => ({ minter: jsonAt(await ask(rpc, { minter: {} }), 'minter') }),
        apply: () => ({ minter: jsonAt(args, 'new_minter') }),
      }
  }
  return undefined
}

function editOfContract(msg: JsonObject): Edit | undefined {
  const migrate = objectAt(msg, 'wasm', 'migrate')
  // A migration to code that the same message uploads has no code id to predict.
  if (migrate && migrate.new_code_id === undefined) return undefined
  const body = migrate ?? objectAt(msg, 'wasm', 'update_admin') ?? objectAt(msg, 'wasm', 'clear_admin')
  if (!body) return undefined
  const contract = normalizeAddress(textAt(body, 'contract_addr') ?? '')
  const fields = migrate
    ? { code_id: integerAt(body, 'new_code_id')?.toString() }
    : { admin: jsonAt(msg, 'wasm', 'update_admin', 'admin') }
  return {
    contract,
    kind: 'contract',
    async read(rpc) {
      const info = await queryContractInfo(rpc, contract)
      return info ? { code_id: info.codeId, admin: info.admin } : undefined
    },
    apply: (before) => ({ ...before, ...fields }),
  }
}

/** A cw4 group adds first, so an address in both lists is removed. */
function applyMembers(before: JsonObject, args: Json): JsonObject {
  const weights = new Map(Object.entries(before))
  for (const member of listAt(args, 'add')) {
    weights.set(textAt(member, 'addr') ?? '', integerAt(member, 'weight')?.toString() ?? '0')
  }
  for (const address of listAt(args, 'remove')) weights.delete(textAt(address) ?? '')
  return Object.fromEntries(weights)
}
