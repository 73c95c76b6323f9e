import { fromBase64 } from '@cosmjs/encoding'
import type { Rpc } from '../chain/rpc/createRpc'
import { askContract, queryContractRaw } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { fromBase64Json, toBase64Json } from '../cosmos/base64Json'
import { textAt } from '../cosmos/readJson'
import type { ContractCode } from '../vm/bytecode/ContractCode'
import { toBase64, toJsonBytes } from '../vm/sdk/bytes'
import { senderOf } from './inferSchema'
import { parserMark } from './Place'
import { Prober, type Setting } from './Prober'

const MOST_ROUNDS = 12
const MOST_AT_ONCE = 10
const REFUSED = toJsonBytes({ ok: { error: 'No answer' } })

/**
 * A contract parses what a cw20 passes on only after it has looked at its own state, and at who is calling. This
 * fetches what it reads on the way there, one round of misses at a time. Undefined where it never gets that far.
 */
export async function liveSetting(rpc: Rpc, code: ContractCode, call: Setting): Promise<Setting | undefined> {
  const known = new Map<string, Uint8Array | undefined>()
  const missed = new Map<string, () => Promise<Uint8Array | undefined>>()
  function read(name: string, fetch: () => Promise<Uint8Array | undefined>) {
    if (!known.has(name) && missed.size < MOST_AT_ONCE) missed.set(name, fetch)
    return known.get(name)
  }

  async function answer(request: string) {
    const opened = fromBase64Json(request)
    const [contract = '', msg = ''] = ['contract_addr', 'msg'].map((key) =>
      textAt(opened, 'value', 'wasm', 'smart', key),
    )
    const query = fromBase64Json(msg)
    const answered =
      isAddress(contract, call.prefix) && 'value' in query
        ? await askContract(rpc, contract, query.value)
        : null
    return answered === null ? undefined : toJsonBytes({ ok: { ok: toBase64Json(answered) } })
  }

  const setting: Setting = {
    ...call,
    get(bytes) {
      const key = toBase64(bytes)
      return read(
        `key ${key}`,
        async () => (key && (await queryContractRaw(rpc, call.self, fromBase64(key)))) || undefined,
      )
    },
    query(bytes) {
      const request = toBase64(bytes)
      return read(`query ${request}`, () => answer(request)) ?? REFUSED
    },
  }
  for (let round = 0; round < MOST_ROUNDS; round++) {
    missed.clear()
    const mark = parserMark(senderOf(new Prober(code, setting), 'receive', setting))
    if (missed.size === 0) return mark === undefined ? undefined : setting
    await Promise.all([...missed].map(async ([name, fetch]) => known.set(name, await fetch())))
  }
  return undefined
}
