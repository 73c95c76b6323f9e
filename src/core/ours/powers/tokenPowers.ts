import type { Rpc } from '../../chain/rpc/createRpc'
import { askContract } from '../../chain/wasm'
import { isAddress } from '../../cosmos/address'
import { type Json, jsonAt, listAt, stringifyJson } from '../../cosmos/json'
import { integerAt, textAt } from '../../cosmos/readJson'
import { fromByteString, toText } from '../../vm/sdk/bytes'
import { cw20Amount } from '../amounts'
import type { ReadContract } from '../readContract'
import type { OursSearch } from '../OursSearch'
import { type StorageEntry, queryEntriesOf } from '../storage'
import { addressesInKey } from '../storedAddresses'
import { byCalling, type Grant, toExpiration } from './Grant'

const PAGE = 30
const MAX_PAGES = 10
const MOST_NFTS = 30

/**
 * The allowances that `owner` has given in a cw20. A standard token's storage is read
 * directly, and any other is queried.
 */
export async function queryAllowances(
  search: OursSearch,
  token: ReadContract,
  owner: string,
): Promise<Grant[]> {
  const found = await search.attempt(token.address, async (rpc) => {
    if (token.kind !== 'token' || !token.storage.reachedEnd)
      return askAllowances(search, rpc, token.address, owner)
    const entries = await grantsOf(search, rpc, token, 'allowance', owner)
    return entries.map(({ holder, json }) => ({
      spender: holder,
      allowance: jsonAt(json, 'allowance'),
      expires: jsonAt(json, 'expires'),
    }))
  })
  return (found ?? []).flatMap((json): Grant[] => {
    const [holder = '', amount] = [textAt(json, 'spender'), integerAt(json, 'allowance')]
    if (!amount || !isAddress(holder)) return []
    const revocation = byCalling(owner, token.address, {
      decrease_allowance: { spender: holder, amount: String(amount) },
    })
    const [limit, expires] = [[cw20Amount(token.address, amount)], toExpiration(jsonAt(json, 'expires'))]
    return [{ kind: 'allowance', holder, over: owner, asset: token.address, limit, expires, revocation }]
  })
}

async function askAllowances(
  { missed }: OursSearch,
  rpc: Rpc,
  token: string,
  owner: string,
): Promise<Json[]> {
  const all: Json[] = []
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const query = { all_allowances: { owner, start_after: textAt(all.at(-1), 'spender'), limit: PAGE } }
    const answer = await askContract(rpc, token, query)
    if (answer === null) break
    const page = listAt(answer, 'allowances')
    all.push(...page)
    if (page.length < PAGE) return all
  }
  missed.push({ code: 'list', subject: token })
  return all
}

/**
 * Who may move the NFTs of `owner`, all or singly. Positions that are NFTs keep these in the
 * same way as a collection.
 */
export async function queryNftPowers(
  search: OursSearch,
  contract: ReadContract,
  owner: string,
): Promise<Grant[]> {
  const asset = contract.address
  const found = await search.attempt(asset, (rpc) =>
    Promise.all([
      grantsOf(search, rpc, contract, 'operators', owner),
      queryOwnedNfts(search, rpc, contract, owner),
    ]),
  )
  const [operators = [], nfts = []] = found ?? []
  const common = { over: owner, asset }
  return [
    ...operators.map(({ holder, json }): Grant => {
      const revocation = byCalling(owner, asset, { revoke_all: { operator: holder } })
      return { ...common, kind: 'nftOperator', holder, expires: toExpiration(json), revocation }
    }),
    ...nfts.flatMap(({ id, json }) =>
      listAt(json, 'approvals').map((approval): Grant => {
        const holder = textAt(approval, 'spender') ?? ''
        const revocation = byCalling(owner, asset, { revoke: { spender: holder, token_id: id } })
        const expires = toExpiration(jsonAt(approval, 'expires'))
        return {
          ...common,
          kind: 'nftApproval',
          holder,
          detail: textAt(id) ?? stringifyJson(id),
          expires,
          revocation,
        }
      }),
    ),
  ].filter(({ holder }) => isAddress(holder))
}

/** The entries of `owner` in a map that is keyed by owner and then by grantee. */
async function grantsOf(
  { prefix, missed }: OursSearch,
  rpc: Rpc,
  { storage }: ReadContract,
  name: string,
  owner: string,
) {
  const { entries, isComplete } = await queryEntriesOf(rpc, storage, { name, owner, prefix, part: 0 })
  if (!isComplete) missed.push({ code: 'list', subject: storage.address })
  return entries.flatMap(({ key, json }) => {
    const holder = addressesInKey(key, { prefix }).find(({ path }) => path[0] === '2')?.address
    return holder ? [{ holder, json }] : []
  })
}

async function queryOwnedNfts(
  { prefix, missed }: OursSearch,
  rpc: Rpc,
  { address, storage }: ReadContract,
  owner: string,
) {
  const isNft = ({ json }: StorageEntry) => Array.isArray(jsonAt(json, 'approvals'))
  const idOf = ({ json, parts }: StorageEntry): Json =>
    jsonAt(json, 'token_id') ?? toText(fromByteString(parts.at(-1) ?? ''))
  const sample = storage.entries.find(isNft)
  if (!sample) return []
  const { name } = sample
  if (textAt(sample.json, 'owner') === undefined) {
    const { entries } = await queryEntriesOf(rpc, storage, { name, owner, prefix, part: 0 })
    return entries.map((entry) => ({ id: idOf(entry), json: entry.json }))
  }
  if (!storage.cut.includes(name)) {
    const owned = storage.entries.filter((entry) => isNft(entry) && textAt(entry.json, 'owner') === owner)
    return owned.map((entry) => ({ id: idOf(entry), json: entry.json }))
  }
  const ids = listAt(await askContract(rpc, address, { tokens: { owner, limit: MOST_NFTS } }), 'tokens')
  if (ids.length >= MOST_NFTS) missed.push({ code: 'list', subject: address })
  return Promise.all(
    ids
      .slice(0, MOST_NFTS)
      .map(async (id) => ({ id, json: await askContract(rpc, address, { owner_of: { token_id: id } }) })),
  )
}
