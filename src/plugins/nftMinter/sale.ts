import { type Json, jsonAt, type TokenRef } from 'cw-docket'

export const GET_CONFIG = { get_config: {} }

export type Sale = { name: string; token: TokenRef; price: string; left: number; total: number }

/** Reads the config of either kind of minter. Undefined for any other answer. */
export function toSale(config: Json | undefined): Sale | undefined {
  const at = (...path: string[]) => jsonAt(config, ...path)
  const type = at('cw20_address') === undefined ? 'native' : 'cw20'
  const [denom, price] =
    type === 'cw20'
      ? [at('cw20_address'), at('unit_price')]
      : [at('unit_price', 'denom'), at('unit_price', 'amount')]
  const [name, total, sold] = [at('name'), at('max_tokens'), at('unused_token_id')]

  if (typeof name !== 'string' || typeof total !== 'number' || typeof sold !== 'number') return undefined
  if (typeof denom !== 'string' || typeof price !== 'string' || !/^\d+$/.test(price)) return undefined
  return { name, token: { type, denom }, price, left: Math.max(total - sold, 0), total }
}
