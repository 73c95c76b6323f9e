import { queryAllBalances } from '../../chain/bank'
import { queryDenomAdmin } from '../../chain/denomAdmin'
import { moduleQuery, textAt } from '../../chain/moduleQuery'
import { abciQuery } from '../../chain/rpc/abciQuery'
import { queryContractInfo } from '../../chain/wasm'
import { unpackCode } from '../../cosmos/wasmCode'
import type { Order } from '../../vm/bytecode/ContractCode'
import { sha256, toBytes, toHex, viewOf } from '../../vm/sdk/bytes'
import type { Platform } from '../../vm/sdk/context'
import { LAST } from '../../vm/store/Store'
import { type CodeInfo, NEXT_CODE_KEY } from '../../vm/wasm/codes'
import { NEXT_INSTANCE_KEY } from '../../vm/wasm/contractAddress'
import type { Contract } from '../../vm/wasm/contracts'
import { standInsFor } from '../code/standInsFor'
import { type CodeSource, queryBytecode, queryCodeInfo } from '../code/queryCode'
import { LazyStore, type MissingKey } from './LazyStore'
import { askModule, MODULE_QUERY, queryKnowsRanges } from './moduleQueries'
import { queryFactoryParams, queryWholeMetadata } from './queryDenoms'
import { queryFeePool, queryWasmParams } from './queryModuleState'
import { FIRST_ITEM, queryStatePage } from './queryStatePage'

const PAGE = { items: 40, maps: 30, value: 1, range: 100 }

/** Keys that the keeper writes only for the devnet. No contract can read them, so they are never fetched. */
const UNSEEN = ['account/', 'history/', 'counter/account', 'counter/position']

/** A chain's state at one height, under the keys by which the keeper reads it. */
export class ChainState {
  readonly store = new LazyStore((miss) => this.fetch(miss))
  findStandIn: Platform['findStandIn']
  private readonly started = new Map<string, Promise<void>>()
  private readonly uploads = new Map<string, Uint8Array>()

  /** The `rpc` of `source` must be pinned to a height. */
  constructor(private readonly source: CodeSource) {
    for (const from of UNSEEN) this.store.fill({ from, to: from + LAST, entries: [] })
  }

  /** Fetches what every call of this contract needs, and the first entries of its maps. */
  async loadContract(address: string): Promise<void> {
    await this.once(`contract/${address}`, () =>
      Promise.all([this.loadRecord(address), this.loadItems(address), this.loadPage(address, '', PAGE.maps)]),
    )
  }

  loadItems(address: string): Promise<void> {
    return this.loadPage(address, FIRST_ITEM, PAGE.items)
  }

  /** The first entries of a contract's items and of its maps. It fetches no code. */
  async firstEntries(address: string): Promise<[string, Uint8Array][]> {
    const pages = await Promise.all(
      [FIRST_ITEM, ''].map((key) =>
        queryStatePage(this.source.rpc, address, { key, order: 'ascending', limit: PAGE.items }),
      ),
    )
    return pages.flatMap(({ entries }) => entries)
  }

  async loadCode(id: string): Promise<void> {
    await this.once(`code/${id}`, async () => {
      const info = await queryCodeInfo(this.source.rpc, BigInt(id))
      if (info) await this.loadBytecode(info)
      this.put(`code/${id}`, info)
    })
  }

  loadBalances(address: string): Promise<void> {
    const from = `balance/${address}/`
    return this.once(from, async () => {
      const coins = await queryAllBalances(this.source.rpc, address)
      const entries = coins.map(({ denom, amount }): [string, Uint8Array] => [from + denom, encode(amount)])
      this.store.fill({ from, to: from + LAST, entries })
    })
  }

  /**
   * A browser decompresses asynchronously and a run cannot wait, so an upload is unpacked
   * between runs, like a fetch.
   */
  readonly unpackUpload = (upload: Uint8Array): Uint8Array | undefined => {
    const key = `upload/${toHex(sha256(upload))}`
    this.uploads.set(key, upload)
    return this.store.get(key)
  }

  /** How many contracts, or how many codes, the chain has numbered. */
  loadCount(name: 'instance' | 'code'): Promise<void> {
    return this.once(`counter/${name}`, async () => {
      const next = await abciQuery(this.source.rpc, {
        path: '/store/wasm/key',
        request: { finish: () => toBytes(name === 'code' ? NEXT_CODE_KEY : NEXT_INSTANCE_KEY) },
        // The counter is stored only once the chain has given out its first number.
        decode: (bytes) => (bytes.length === 0 ? 1n : viewOf(bytes).getBigUint64(0)),
      })
      this.put(`counter/${name}`, Number(next) - 1)
    })
  }

  private async fetch({ key, order }: MissingKey): Promise<void> {
    const [, table = '', name = '', rest = ''] = /^([^/]*)\/([^/]*)\/?(.*)$/s.exec(key) ?? []
    const whole = key.slice(table.length + 1)
    switch (table) {
      case 'state':
        // A contract that the list is about to make has no storage to ask for.
        if (!this.store.has(`contract/${name}`)) return this.loadContract(name)
        return this.loadPage(name, rest, order ? PAGE.range : PAGE.value, order)
      case 'contract':
        return this.loadContract(name)
      case 'code':
        return this.loadCode(name)
      case 'balance':
        return this.loadBalances(name)
      case 'counter':
        return this.loadCount(name === 'code' ? name : 'instance')
      case 'upload':
        return this.once(key, () => this.loadUpload(key))
      case 'wasmParams':
        return this.once(key, async () => this.put(key, await queryWasmParams(this.source.rpc)))
      case 'feePool':
        return this.once(key, async () => this.put(key, await queryFeePool(this.source.rpc)))
      case 'supply':
        return this.once(key, async () => {
          const answer = await moduleQuery(this.source.rpc, '/cosmos.bank.v1beta1.Query/SupplyOf', {
            1: whole,
          })
          this.put(key, textAt(answer, 1, 2))
        })
      case 'factory':
        return this.once(key, async () => this.put(key, await queryFactoryParams(this.source.rpc)))
      case 'denomAdmin':
        return this.once(key, async () => this.put(key, await queryDenomAdmin(this.source.rpc, whole)))
      case 'metadata':
        return this.once(key, async () => this.put(key, await queryWholeMetadata(this.source.rpc, whole)))
      case 'feature':
        return this.once(key, async () => this.put(key, (await queryKnowsRanges(this.source.rpc)) || null))
      case MODULE_QUERY:
        return this.once(key, async () => this.putBytes(key, await askModule(this.source.rpc, whole)))
    }
    throw new Error(`A fork cannot fetch "${key}"`)
  }

  private async loadRecord(address: string): Promise<void> {
    const info = await queryContractInfo(this.source.rpc, address)
    if (!info) {
      this.store.fill({ from: `state/${address}/`, to: `state/${address}/${LAST}`, entries: [] })
      return this.put(`contract/${address}`, null)
    }
    await this.loadCode(info.codeId)
    const { codeId, creator, admin, label } = info
    const record = { address, codeId: Number(codeId), creator, admin: admin ?? '', label }
    this.put(`contract/${address}`, { ...record, createdHeight: 0, position: 0 } satisfies Contract)
  }

  private loadBytecode({ id, checksum }: CodeInfo): Promise<void> {
    return this.once(`bytecode/${checksum}`, async () => {
      const bytecode = await queryBytecode(this.source, { id, checksum })
      this.findStandIn = (await standInsFor(bytecode)) ?? this.findStandIn
      this.putBytes(`bytecode/${checksum}`, bytecode)
    })
  }

  private async loadUpload(key: string): Promise<void> {
    const bytecode = await unpackCode(this.uploads.get(key) ?? new Uint8Array())
    this.findStandIn = (bytecode && (await standInsFor(bytecode))) ?? this.findStandIn
    this.putBytes(key, bytecode ?? undefined)
  }

  private loadPage(address: string, key: string, limit: number, order: Order = 'ascending'): Promise<void> {
    const prefix = `state/${address}/`
    return this.once(`${order} ${limit} ${prefix}${key}`, async () => {
      const { from, to, entries } = await queryStatePage(this.source.rpc, address, { key, order, limit })
      this.store.fill({
        from: prefix + from,
        to: prefix + to,
        entries: entries.map(([own, value]) => [prefix + own, value]),
      })
    })
  }

  private put(key: string, record: unknown): void {
    this.putBytes(key, record === null ? undefined : encode(record))
  }

  private putBytes(key: string, value: Uint8Array | undefined): void {
    this.store.fill({ from: key, to: `${key}\0`, entries: value ? [[key, value]] : [] })
  }

  private once(id: string, load: () => Promise<unknown>): Promise<void> {
    const loading = this.started.get(id) ?? load().then(() => undefined)
    this.started.set(id, loading)
    return loading
  }
}

const encode = (record: unknown) => toBytes(JSON.stringify(record))
