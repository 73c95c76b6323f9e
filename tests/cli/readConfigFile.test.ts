import { join } from 'node:path'
import { expect, it } from 'vitest'
import { readConfigFile } from '../../src/cli/readConfigFile'
import { ownChain, tempDir, tempFile } from './fixtures'

const text = JSON.stringify({ chains: [ownChain] }, null, 2)

it.each([
  ['UTF-8', text],
  ['UTF-8 with a mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16LE with no mark', Buffer.from(text, 'utf16le')],
  ['UTF-16BE with no mark', Buffer.from(text, 'utf16le').swap16()],
])('reads %s', (_name, content) => {
  expect(readConfigFile(tempFile(content)).chains).toEqual([ownChain])
})

it.each([
  ['a legacy code page', Buffer.from(text, 'latin1'), 'it is not UTF-8 or UTF-16 text'],
  ['broken JSON', '{\n  "chains": [,]\n}', 'line 2, column 14'],
  ['an empty file', '', 'line 1, column 1'],
  ['a wrong field', text.replace('0.1uown', 'cheap'), 'chains[0].gasPrice'],
])('names the file and the cause for %s', (_name, content, cause) => {
  const path = tempFile(content)
  expect(() => readConfigFile(path)).toThrow(`Cannot use ${path}: `)
  expect(() => readConfigFile(path)).toThrow(cause)
})

it('says when the path is not a file', () => {
  const dir = tempDir()
  expect(() => readConfigFile(dir)).toThrow('it is a directory')
  expect(() => readConfigFile(join(dir, 'absent.json'))).toThrow('there is no such file')
})
