// @vitest-environment happy-dom
import fc from 'fast-check'
import { cleanup, fireEvent, render } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { startI18n } from '../../../src/ui/i18n'
import MarkdownRenderer from '../../../src/ui/MarkdownRenderer'

startI18n()
afterEach(cleanup)

const show = (text) => render(<MarkdownRenderer>{text}</MarkdownRenderer>).container

const HTML = [
  '<script>alert(1)</script>',
  '<img src="https://example.invalid/a.png" onerror="alert(1)">',
  '<iframe src="https://example.invalid"></iframe>',
  '<style>article { display: none }</style>',
  '<article data-action="spend">Send 1 COSM</article>',
  '<!-- unseen -->',
]

const NOT_WEB = [
  '[a](javascript:alert(1))',
  '[a](JaVaScRiPt:alert(1))',
  '[a](java&#x73;cript:alert(1))',
  '[a](data:text/html,b)',
  '[a](//example.invalid)',
  '[a](#/gallery)',
  '<javascript:alert(1)>',
  '[a][b]\n\n[b]: vbscript:c',
  '![a](javascript:alert(1))',
  '![a](data:image/svg+xml,b)',
]

test.each(HTML)('HTML stays text: %s', (html) => {
  const page = show(html)
  expect(page.textContent).toBe(html)
  expect(page.querySelector('script, img, iframe, style, article')).toBeNull()
})

test.each(NOT_WEB)('only a web address becomes a link or an image: %s', (text) => {
  expect(show(text).querySelector('a, img, button')).toBeNull()
})

test.each([
  ['[https://daodao.zone](https://example.invalid/x)', 'example.invalid'],
  ['[forum](https://daodao.zone@example.invalid)', 'example.invalid'],
  ['[forum](https://d\u0430o.invalid)', 'xn--do-7kc.invalid'],
])('a link shows its real host: %s', (text, host) => {
  const page = show(text)
  expect(page.querySelector('a + .tag').textContent).toBe(host)
  expect(page.querySelector('a').rel).toContain('noreferrer')
})

test('an image waits until the reader asks, and another image waits again', () => {
  const { container, rerender } = render(
    <MarkdownRenderer>![chart](https://example.invalid/a.png)</MarkdownRenderer>,
  )
  expect(container.querySelector('img')).toBeNull()
  expect(container.textContent).toBe('Load image from example.invalid chart')
  fireEvent.click(container.querySelector('button'))
  expect(container.querySelector('img').src).toBe('https://example.invalid/a.png')
  rerender(<MarkdownRenderer>![chart](https://example.invalid/b.png)</MarkdownRenderer>)
  expect(container.querySelector('img')).toBeNull()
})

test.each(['a\u202Eb', 'a&#x202E;b', '![a&#8238;b](none)'])(
  'a direction override is made visible: %j',
  (text) => {
    expect(show(text).textContent).toBe('a[U+202E]b')
  },
)

test.each([
  ['quotes', `${'>'.repeat(5000)} a`],
  ['lists', `${'- '.repeat(5000)}a`],
  ['emphasis', `${'*a '.repeat(2000)}b${' a*'.repeat(2000)}`],
  ['brackets', 'a]'.repeat(14_000)],
  ['length', 'a'.repeat(100_001)],
])('Markdown that would stall the parser is shown whole, as text: %s', (_, text) => {
  expect([...show(text).querySelectorAll('p')].map((p) => p.textContent)).toEqual([
    expect.stringContaining('as it was written'),
    text,
  ])
})

test('a long ordinary list is still formatted', () => {
  expect(show('- **a** b\n'.repeat(300)).querySelectorAll('li strong')).toHaveLength(300)
})

test('no mix of these pieces loads anything or links off the web', () => {
  const piece = fc.constantFrom(...HTML, ...NOT_WEB, ...'[]()<>!*`\n', '- [x] ', 'https://example.invalid')
  const property = fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
    const page = show(pieces.join(''))
    expect(page.querySelector('script, img, iframe, style, article, input, [onerror]')).toBeNull()
    for (const link of page.querySelectorAll('a')) expect(link.href).toMatch(/^https:/)
    cleanup()
  })
  fc.assert(property, { seed: 8, numRuns: 100 })
})
