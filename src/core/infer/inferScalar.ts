import type { Inferred } from './Inferred'
import type { ParserProbe } from './Place'

/** A string, a number or a flag. Undefined for anything else. */
export function inferScalar(place: ParserProbe): Inferred | undefined {
  const takes = (json: string) => place(json) === undefined
  const refusal = place('"!"')
  if (refusal === undefined) return { kind: 'text' }

  const [, sign, bits] = /invalid (Ui|I)nt(64|128|256|512)\b/.exec(refusal) ?? []
  if (bits) return { kind: 'named', name: `${sign}nt${bits}`, sample: '"1"' }
  if (/parsing decimal/i.test(refusal)) {
    const name = `${takes('"-1"') ? 'Signed' : ''}Decimal${takes(`"${10n ** 30n}"`) ? '256' : ''}`
    return { kind: 'named', name, sample: '"1"' }
  }
  if (/base64/i.test(refusal)) return { kind: 'named', name: 'Binary', sample: '"e30="' }
  const hex = /\bhex/i.test(refusal) && ['"00"', `"${'0'.repeat(64)}"`].find(takes)
  if (hex) return { kind: 'named', name: 'HexBinary', sample: hex }

  if (takes('1')) {
    const signed = takes('-1')
    const holds = (size: number) => takes(String(2n ** BigInt(signed ? size - 1 : size)))
    return {
      kind: 'integer',
      signed,
      bits: holds(32) ? (holds(64) ? 128 : 64) : holds(16) ? 32 : holds(8) ? 16 : 8,
    }
  }
  return takes('true') ? { kind: 'boolean' } : undefined
}

/**
 * An integer in quotes whose refusal does not name its type, as with Rust's own 128-bit ones
 * and in CosmWasm 3.
 */
export function inferQuotedInteger(place: ParserProbe): Inferred | undefined {
  const takes = (value: bigint) => place(`"${value}"`) === undefined
  if (!takes(1n)) return undefined
  const signed = takes(-1n)
  const bits = [64, 128, 256].find((size) => !takes(2n ** BigInt(signed ? size - 1 : size))) ?? 512
  return { kind: 'named', name: `${signed ? 'Int' : 'Uint'}${bits}`, sample: '"1"' }
}
