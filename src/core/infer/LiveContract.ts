import { queryAllBalances } from '../chain/bank'
import type { Rpc } from '../chain/rpc/createRpc'
import { askContract } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { fromBase64Json, toBase64Json } from '../cosmos/base64Json'
import type { Json } from '../cosmos/json'
import { textAt } from '../cosmos/readJson'
import { FIRST_ITEM, queryStatePage } from '../fork/store/queryStatePage'
import { toBase64, toByteString, toJsonBytes } from '../vm/sdk/bytes'
import type { Hints } from './findAddresses'
import { addressIn, type NamedText, storedTexts } from './storedTexts'

const MOST_ROUNDS = 10
const MOST_FETCHES = 60
const MOST_SENDERS = 6
const PAGE = { items: 40, map: 5 }
const REFUSED = toJsonBytes({ ok: { error: 'No answer' } })

/**
 * A live contract's state, for trial calls: a contract reads its storage and queries others
 * before it uses most of a message. It fetches what the calls miss, a round at a time, and
 * only the first entries of each map.
 */
export class LiveContract {
  private readonly entries = new Map<string, Uint8Array>()
  private readonly texts: NamedText[] = []
  private readonly answers = new Map<string, Uint8Array>()
  private readonly asked = new Set<string>()
  private missed: (() => Promise<void>)[] = []

  constructor(
    private readonly rpc: Rpc,
    private readonly address: string,
    private readonly prefix: string,
  ) {}

  /** Runs `trial` again until it has missed nothing, and gives its last result. */
  async run<Result>(trial: () => Result): Promise<Result> {
    this.loadPage(FIRST_ITEM, PAGE.items)
    for (let round = 1; ; round++) {
      await Promise.all(this.missed.splice(0).map((fetch) => fetch()))
      const result = trial()
      if (this.missed.length === 0 || round === MOST_ROUNDS) return result
    }
  }

  readonly get = (bytes: Uint8Array): Uint8Array | undefined => {
    const key = toByteString(bytes)
    if (key < FIRST_ITEM) this.loadPage(mapOf(key), PAGE.map)
    return this.entries.get(key)
  }

  /**
   * Like `get`, but a missing map entry is replaced by another entry of that map. Trial calls name pools and
   * accounts that do not exist, and would otherwise end early.
   */
  readonly getAlike = (bytes: Uint8Array): Uint8Array | undefined => {
    const key = toByteString(bytes)
    const own = this.get(bytes)
    if (own || key >= FIRST_ITEM) return own
    return [...this.entries].find(([other]) => other.startsWith(mapOf(key)))?.[1]
  }

  readonly query = (bytes: Uint8Array): Uint8Array => {
    const request = toBase64(bytes)
    this.fetchOnce(request, async () => {
      const answer = await this.ask(request)
      if (answer !== null) this.answers.set(request, toJsonBytes({ ok: { ok: toBase64Json(answer) } }))
    })
    return this.answers.get(request) ?? REFUSED
  }

  hints(): Hints {
    const asAddress = (text: string) => addressIn(text, this.prefix)
    return {
      senders: [...new Set(this.texts.flatMap(({ text }) => asAddress(text) ?? []))].slice(0, MOST_SENDERS),
      textsNamed: (wanted) =>
        this.texts.flatMap(({ name, text }) => (name === wanted ? (asAddress(text) ?? text) : [])),
      readers: [this.getAlike, this.get],
    }
  }

  private async ask(request: string): Promise<Json> {
    const opened = fromBase64Json(request)
    const holder = textAt(opened, 'value', 'bank', 'balance', 'address') ?? ''
    if (isAddress(holder, this.prefix)) {
      const denom = textAt(opened, 'value', 'bank', 'balance', 'denom') ?? ''
      const coins = await queryAllBalances(this.rpc, holder)
      return { amount: coins.find((coin) => coin.denom === denom) ?? { denom, amount: '0' } }
    }
    const [contract = '', msg = ''] = ['contract_addr', 'msg'].map((key) =>
      textAt(opened, 'value', 'wasm', 'smart', key),
    )
    const query = fromBase64Json(msg)
    return isAddress(contract, this.prefix) && 'value' in query
      ? askContract(this.rpc, contract, query.value)
      : null
  }

  private loadPage(key: string, limit: number): void {
    this.fetchOnce(`page ${key}`, async () => {
      const page = await queryStatePage(this.rpc, this.address, { key, order: 'ascending', limit })
      for (const [own, value] of page.entries) {
        if (!this.entries.has(own)) this.texts.push(...storedTexts(value))
        this.entries.set(own, value)
      }
    })
  }

  private fetchOnce(name: string, fetch: () => Promise<void>): void {
    if (this.asked.has(name) || this.asked.size >= MOST_FETCHES) return
    this.asked.add(name)
    this.missed.push(fetch)
  }
}

/** A map's keys start with the length of its name, in two bytes, and the name. */
function mapOf(key: string): string {
  return key.slice(0, 2 + (key.charCodeAt(1) || 0))
}
