import { addressFault, normalizeAddress } from '../../cosmos/address'
import { parseAmount } from '../../cosmos/amount'
import { isJsonObject, type Json, type JsonObject, parseJson } from '../../cosmos/json'
import type { TokenRef } from '../../cosmos/token'
import type { ImportScope } from '../ImportScope'
import { parseLooseJson } from '../parseLooseJson'
import { Refusal } from '../Refusal'
import { tokensNamed } from '../sheets/findToken'

/**
 * Ignores case, spaces and underscores, so that `toChainId` and a retyped `To chain id` are the same field.
 */
export const plainName = (name: string) => name.toLowerCase().replace(/[\s_]/g, '')

/**
 * The fields of one of DAO DAO's actions. It records which were read, so that unused ones can be reported.
 */
export class ActionData {
  private readonly fields: Map<string, { name: string; value: Json }>
  private readonly read = new Set<string>()
  private readonly rows: ActionData[] = []

  constructor(
    data: JsonObject,
    readonly scope: ImportScope,
  ) {
    const filled = Object.entries(data).flatMap(([name, value]) =>
      (value ?? '') === '' ? [] : { name, value: value ?? null },
    )
    this.fields = new Map(filled.map((field) => [plainName(field.name), field]))
  }

  /** The first of these fields that is filled in. */
  optional(...names: string[]): Json | undefined {
    const name = names.map(plainName).find((one) => this.fields.has(one))
    if (name === undefined) return undefined
    this.read.add(name)
    return this.fields.get(name)?.value
  }

  text(...names: [string, ...string[]]): string {
    const value = this.optional(...names)
    if (value === undefined || isJsonObject(value) || Array.isArray(value))
      throw new Refusal('daoDao.missing', { field: names[0] })
    return String(value)
  }

  flag(name: string): boolean | undefined {
    const value = this.optional(name)
    if (value === undefined) return undefined
    if (!/^(true|false)$/i.test(String(value))) throw new Refusal('daoDao.flag', { field: name })
    return String(value).toLowerCase() === 'true'
  }

  integer(name: string): Json {
    const digits = this.text(name).trim()
    if (!/^\d+$/.test(digits)) throw new Refusal('daoDao.integer', { field: name })
    return parseJson(String(BigInt(digits)))
  }

  address(...names: [string, ...string[]]): string {
    const address = normalizeAddress(this.text(...names))
    const fault = addressFault(address, this.scope.bech32Prefix)
    if (fault)
      throw new Refusal('daoDao.field', { field: names[0] }, [
        { key: `validation.address.${fault.code}`, values: fault },
      ])
    return address
  }

  /** A contract's message, which the form keeps as text. */
  json(...names: [string, ...string[]]): Json {
    const value = this.optional(...names) ?? this.text(...names)
    return typeof value === 'string' ? parseLooseJson(value) : value
  }

  list(name: string): ActionData[] {
    const given = this.optional(name) ?? []
    const list = typeof given === 'string' ? parseLooseJson(given) : given
    if (!Array.isArray(list) || !list.every(isJsonObject)) throw new Refusal('daoDao.list', { field: name })
    const rows = list.map((row) => new ActionData(row, this.scope))
    this.rows.push(...rows)
    return rows
  }

  /**
   * DAO DAO counts whole tokens, whatever the denom is called. `only` is the one token that
   * the action can take.
   */
  payment(only?: string): TokenRef & { amount: string } {
    const name =
      only === undefined ? this.text('denom').trim() : String(this.optional('denom') ?? only).trim()
    const named = tokensNamed(name, this.scope.tokens)
    const [token, ...others] = named.some(({ denom }) => denom === name)
      ? named.filter(({ denom }) => denom === name)
      : named
    if (!token || others.length > 0) throw new Refusal('daoDao.token', { name })
    if (only !== undefined && token.denom !== only) throw new Refusal('daoDao.otherToken', { name, only })
    const stated = this.optional('decimals') === undefined ? undefined : Number(this.integer('decimals'))
    if (stated === undefined && token.symbol === null) throw new Refusal('daoDao.decimals', { name })
    const decimals = Math.min(stated ?? token.decimals, 99)
    const parsed = parseAmount(this.text('amount'), decimals)
    if ('amount' in parsed && parsed.amount !== '0')
      return { type: token.type, denom: token.denom, amount: parsed.amount }
    const key = 'fault' in parsed ? `validation.amount.${parsed.fault}` : 'validation.positive'
    throw new Refusal('daoDao.field', { field: 'amount' }, [{ key, values: { count: decimals } }])
  }

  /** Fields that nothing read. Those that start with `_` are the state of DAO DAO's own form. */
  unread(): string[] {
    const own = [...this.fields].filter(([key, { name }]) => !this.read.has(key) && !name.startsWith('_'))
    return [...own.map(([, { name }]) => name), ...this.rows.flatMap((row) => row.unread())]
  }
}
