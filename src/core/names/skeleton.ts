import { addressPrefix } from '../cosmos/address'

/** Letters of other scripts, and digits, by the Latin letter that they pass for. */
const LOOKALIKES = {
  a: 'аαɑ',
  b: 'вβь',
  c: 'сϲ',
  d: 'ԁ',
  e: 'еε',
  h: 'нһη',
  j: 'ј',
  k: 'кκ',
  l: 'i1|іιıӏ',
  m: 'мμ',
  n: 'ν',
  o: '0оο',
  p: 'рρ',
  s: 'ѕ',
  t: 'тτ',
  x: 'хχ',
  y: 'уυү',
  z: 'ζ',
}

const LATIN = new Map(
  Object.entries(LOOKALIKES).flatMap(([latin, others]) => [...others].map((other) => [other, latin])),
)

/** What a name looks like at a glance. Two names with one skeleton can be taken for each other. */
export function skeleton(name: string): string {
  return [...name.normalize('NFKD').toLowerCase()]
    .map((character) => LATIN.get(character) ?? character)
    .join('')
    .replace(/[^\p{L}\p{N}\p{Extended_Pictographic}]|\p{Default_Ignorable_Code_Point}/gu, '')
    .replaceAll('rn', 'm')
}

/** Equal for two names that clash. One person may have the same name on each chain, and as a validator. */
export function lookOf(address: string, name: string): string {
  return `${addressPrefix(address)} ${skeleton(name)}`
}

/** True for a name with an address in it, whole or shortened, which a reader would take for the real one. */
export function holdsAddress(name: string): boolean {
  return /[a-z]{2}1[02-9ac-hj-np-z]{4,}(…|\.\.)|[a-z]{2}1[02-9ac-hj-np-z]{20}|0x[\da-f]{6}/i.test(name)
}
