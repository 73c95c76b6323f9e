import { isJsonObject, type Json, jsonAt, wholeNumberDigits } from './json'

type Expected = 'message' | 'object' | 'list' | 'text' | 'wholeNumber' | 'value'
type Rule = Expected | 'coin' | 'coins' | 'optionalCoins'

/** Where a value stops being a message, and what should have been there. */
export type ShapeFault = { path: string; expected: Expected }

export const MSG_KINDS = [
  'bank',
  'wasm',
  'staking',
  'distribution',
  'gov',
  'ibc',
  'stargate',
  'any',
  'custom',
]

/** Required fields of the common variants. Unknown variants and extra fields pass: they get a Custom card. */
const REQUIRED: Record<string, Record<string, Rule>> = {
  'bank.send': { to_address: 'text', amount: 'coins' },
  'bank.burn': { amount: 'coins' },
  'wasm.execute': { contract_addr: 'text', msg: 'value', funds: 'optionalCoins' },
  'wasm.instantiate': { code_id: 'wholeNumber', msg: 'value', label: 'text', funds: 'optionalCoins' },
  'wasm.migrate': { contract_addr: 'text', new_code_id: 'wholeNumber', msg: 'value' },
  'wasm.update_admin': { contract_addr: 'text', admin: 'text' },
  'wasm.clear_admin': { contract_addr: 'text' },
  'staking.delegate': { validator: 'text', amount: 'coin' },
  'staking.undelegate': { validator: 'text', amount: 'coin' },
  'staking.redelegate': { src_validator: 'text', dst_validator: 'text', amount: 'coin' },
}

export function joinPath(path: string, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`
  return path ? `${path}.${key}` : key
}

/** Checks that `value`, found at `path`, is a CosmosMsg in wire or plain form. */
export function msgShapeFault(value: Json | undefined, path = ''): ShapeFault | undefined {
  const kind = MSG_KINDS.find((name) => jsonAt(value, name) !== undefined)
  if (kind === undefined) return { path, expected: 'message' }
  if (kind === 'custom') return undefined
  const body = jsonAt(value, kind)
  if (!isJsonObject(body) || Object.keys(body).length === 0)
    return { path: joinPath(path, kind), expected: 'object' }
  for (const [variant, fields] of Object.entries(body)) {
    const rules = REQUIRED[`${kind}.${variant}`]
    const fault = rules && fieldsFault(fields, rules, joinPath(path, `${kind}.${variant}`))
    if (fault) return fault
  }
  return undefined
}

function fieldsFault(
  value: Json | undefined,
  rules: Record<string, Rule>,
  path: string,
): ShapeFault | undefined {
  if (!isJsonObject(value)) return { path, expected: 'object' }
  return Object.entries(rules)
    .map(([key, rule]) => ruleFault(jsonAt(value, key), rule, joinPath(path, key)))
    .find(Boolean)
}

function ruleFault(value: Json | undefined, rule: Rule, path: string): ShapeFault | undefined {
  if (rule === 'coin') return fieldsFault(value, { denom: 'text', amount: 'text' }, path)
  if (rule === 'optionalCoins') return value === undefined ? undefined : ruleFault(value, 'coins', path)
  if (rule === 'coins') {
    if (!Array.isArray(value)) return { path, expected: 'list' }
    return value.map((coin, index) => ruleFault(coin, 'coin', joinPath(path, index))).find(Boolean)
  }
  const holds =
    (rule === 'text' && typeof value === 'string') ||
    (rule === 'wholeNumber' && wholeNumberDigits(value) !== undefined) ||
    (rule === 'value' && value !== undefined)
  return holds ? undefined : { path, expected: rule }
}
