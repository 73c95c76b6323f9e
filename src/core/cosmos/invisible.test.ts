import { expect, test } from 'vitest'
import { revealInvisible } from './invisible'

test.each(['Zürich 日本 🎉', 'שלום', '👨‍👩‍👧 ❤️ 👍🏽', 'two\r\nlines\tand a tab'])('%s is left alone', (text) => {
  expect(revealInvisible(text)).toBe(text)
})

test.each([
  ['JU\u200BNO', 'JU[U+200B]NO'],
  ['\u202EONUJ', '[U+202E]ONUJ'],
  ['a\u00A0b\u3164\r', 'a[U+00A0]b[U+3164][U+000D]'],
  ['علی\u200Cرضا क्\u200Dष', 'علی\u200Cرضا क्\u200Dष'],
  ['a\u200Cb ی\u200C ی\u200C\u200Cر', 'a[U+200C]b ی[U+200C] ی[U+200C][U+200C]ر'],
  ['🎉\u200Da\u{E0041}', '🎉[U+200D]a[U+E0041]'],
])('hidden characters are spelled out in case %#', (text, shown) => expect(revealInvisible(text)).toBe(shown))
