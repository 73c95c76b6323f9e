/**
 * Controls, direction overrides, zero-width and filler characters, and spaces that pass for the plain one.
 */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/u

/** An emoji sequence, whose joiners and selectors are part of the picture, or any one unusual character. */
const CANDIDATE =
  /\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\uFE0F)?(?:\u200D\p{Extended_Pictographic}\uFE0F?)*|\r\n|[^\n\t -~]/gu

/**
 * A joiner that is part of a word's spelling: between two letters of Persian, or after a
 * virama of an Indic script.
 */
const SPELLING_JOINER =
  /(?<=(?=\p{L})\p{sc=Arabic})\u200C(?=(?=\p{L})\p{sc=Arabic})|(?<=\p{L}[\u094D\u09CD\u0A4D\u0ACD\u0B4D\u0BCD\u0C4D\u0CCD\u0D4D\u0DCA])(\u200C|\u200D)/uy

type TextPart = { text: string; invisible: boolean }

/** Splits text around the characters that a reader cannot see. Each becomes a part such as `U+202E`. */
export function splitInvisible(text: string): TextPart[] {
  const parts: TextPart[] = []
  let end = 0
  for (const { 0: found, index } of text.matchAll(CANDIDATE)) {
    if ([...found].length > 1 || !INVISIBLE.test(found)) continue
    SPELLING_JOINER.lastIndex = index
    if (SPELLING_JOINER.test(text)) continue
    const code = (found.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
    parts.push({ text: text.slice(end, index), invisible: false }, { text: `U+${code}`, invisible: true })
    end = index + found.length
  }
  return [...parts, { text: text.slice(end), invisible: false }].filter((part) => part.text !== '')
}

/**
 * Spells out invisible characters as plain text, for places that take no markup, such as a select's options.
 */
export function revealInvisible(text: string): string {
  return splitInvisible(text)
    .map((part) => (part.invisible ? `[${part.text}]` : part.text))
    .join('')
}

/** A stranger's text as one short line, for a terminal or a chat. */
export function oneLine(text: string, longest = 200): string {
  const line = revealInvisible(text.replace(/[ \t\r\n]+/g, ' ').trim())
  return shortened(line, [...line].slice(0, longest).join('').length)
}

/**
 * At most `length` UTF-16 units of `text`, and "…" for the rest. The cut never falls inside an emoji or an
 * accented letter.
 */
export function shortened(text: string, length: number): string {
  if (text.length <= length) return text
  // Firefox has had a segmenter only since 2024.
  const start = Intl.Segmenter ? new Intl.Segmenter().segment(text).containing(length)?.index : undefined
  return `${text.slice(0, start ?? length)}…`
}
