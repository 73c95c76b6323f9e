import { isJsonObject, type Json, jsonAt, sameJson } from '../../../core/cosmos/json'
import type { TokenRef } from '../../../core/cosmos/token'
import { withValueAt } from './editing'
import type { Path, SchemaType } from './SchemaType'

/**
 * Where a value with an amount names its token: for each type of token that it takes, the path to the denom.
 */
export type AssetShape = { native: Path; cw20?: Path }

export type Asset = TokenRef & { amount: string }

/**
 * The shape of a `Coin`, or of an amount beside a choice between a coin and a cw20, as
 * exchanges write theirs.
 */
export function assetShapeOf(type: SchemaType): AssetShape | undefined {
  if (type.kind !== 'struct' || type.fields.length !== 2) return undefined
  if (type.role === 'coin') return { native: ['denom'] }
  const amount = type.fields.find(({ key }) => key === 'amount')?.type()
  const token = type.fields.find(({ key }) => key !== 'amount')
  const choice = token?.type()
  if (amount?.kind !== 'integer' || !amount.quoted || !token || choice?.kind !== 'choice') return undefined
  const [native, cw20] = [/native/, /^(token|cw20)$/].map((name) => {
    const variant = choice.variants.find((one) => name.test(one.name))
    return variant && pathToText(variant.type, [token.key])
  })
  return native && cw20 && choice.variants.length === 2 ? { native, cw20 } : undefined
}

function pathToText(type: SchemaType, path: Path): Path | undefined {
  if (type.kind === 'text') return path
  const [only, other] = type.kind === 'struct' && path.length < 3 ? type.fields : []
  return only && !other ? pathToText(only.type(), [...path, only.key]) : undefined
}

/** Undefined unless writing it back gives the same value, so that a form hides nothing of it. */
export function readAsset(shape: AssetShape, value: Json | undefined): Asset | undefined {
  const amount = jsonAt(value, 'amount')
  if (!isJsonObject(value) || typeof amount !== 'string' || Object.keys(value).length !== 2) return undefined
  if (shape.cw20 && jsonAt(value, ...shape.native.slice(0, 1)) === null)
    return { type: 'native', denom: '', amount }
  return (['native', 'cw20'] as const)
    .flatMap((type) => {
      const denom = shape[type] && jsonAt(value, ...shape[type])
      return typeof denom === 'string' ? { type, denom, amount } : []
    })
    .find((asset) => sameJson(writeAsset(shape, asset), value))
}

export function writeAsset(shape: AssetShape, { type, denom, amount }: Asset): Json {
  return withValueAt(withValueAt({}, shape[type] ?? shape.native, denom), ['amount'], amount) ?? null
}
