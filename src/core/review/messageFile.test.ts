import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { parseJson } from '../cosmos/json'
import { messageFile } from './messageFile'

test('the file has sorted keys, every digit and UTF-8, and the hash is that of its bytes', () => {
  const { text, sha256 } = messageFile(
    parseJson('[ {"custom": {"z": null, "9": "日本", "10": 9007199254740993}} ]'),
  )
  expect(text).toBe('[{"custom":{"10":9007199254740993,"9":"日本","z":null}}]\n')
  expect(sha256).toBe(createHash('sha256').update(text).digest('hex'))
})
