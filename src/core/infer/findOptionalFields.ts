import { objectText } from './Inferred'
import { fieldNamed, type ParserProbe } from './Place'

/**
 * Finds which of these words are fields of a struct that ignores unknown ones. Each word is
 * sent twice, which is an error only for a real field. The error names a field that accepts
 * null, and any other field is found by bisection.
 */
export function findOptionalFields(struct: ParserProbe, words: string[]): string[] {
  if (words.length === 0) return []
  const refusal = struct(objectText(words.flatMap((word) => Array<[string, string]>(2).fill([word, 'null']))))
  if (refusal === undefined || fieldNamed(refusal, 'missing') !== undefined) return []
  if (words.length === 1) return words
  const at = words.indexOf(fieldNamed(refusal, 'duplicate') ?? '')
  if (at >= 0) return [...words.slice(at, at + 1), ...findOptionalFields(struct, words.slice(at + 1))]
  const half = words.length >> 1
  return [
    ...findOptionalFields(struct, words.slice(0, half)),
    ...findOptionalFields(struct, words.slice(half)),
  ]
}
