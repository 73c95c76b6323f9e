// @vitest-environment happy-dom
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { sameMsgs } from '../../../src/core/cosmos/cosmosMsg'
import { readCardLists } from '../../../src/testing/readCards'
import { reopenInEditor } from '../../../src/testing/reopenInEditor'
import { corpusDir, corpusMessages, hasCorpus, readCorpus } from '../../support/corpus'
import { read } from '../payments/fixtures'

const groupsOf = async (name) => (await read(readCorpus('proposals', name))).groups

const WALLET = { name: 'wallet' }

describe.skipIf(!hasCorpus)('messages that real DAOs have used', () => {
  test('each gives one card, which does not crash', async () => {
    const msgs = corpusMessages()
    const lists = await readCardLists(
      WALLET,
      msgs.map((msg) => [msg]),
    )
    expect(msgs).toHaveLength(331)
    expect(lists.map((cards) => cards.length)).toEqual(msgs.map(() => 1))
    expect(lists.flat().filter((card) => card.key === '' || card.warnings.includes('cardFailed'))).toEqual([])
  })

  test('each card’s data encodes to its message again', async () => {
    const all = corpusMessages()
    for (let start = 0; start < all.length; start += 25) {
      const msgs = all.slice(start, start + 25)
      const { encoded } = await reopenInEditor(WALLET, msgs)
      const again = encoded.flatMap((one) => one.msgs ?? [one])
      expect(again).toHaveLength(msgs.length)
      expect(msgs.filter((msg, index) => !sameMsgs([msg], [again[index]]))).toEqual([])
    }
  })

  test('each recorded file can be pasted whole', async () => {
    const counts = readdirSync(join(corpusDir, 'proposals')).map(async (name) => {
      const groups = await groupsOf(name)
      return [name, [groups.length, groups.flatMap((group) => group.msgs).length]]
    })
    expect(Object.fromEntries(await Promise.all(counts))).toMatchObject({
      'drop-proposal-dao-dao-custom.json': [1, 2],
      'lion-dao-a5-msgs.json': [1, 11],
      'neutron-dao-reverse-proposals-1-42.json': [42, expect.any(Number)],
      'neutron-omnibus-draft-msgs.json': [1, 21],
      'terp-pre-propose-execute-msg.json': [1, 2],
    })
  })

  test('the plain and the wire form of one proposal are the same messages', async () => {
    const [plain] = await groupsOf('drop-proposal-dao-dao-custom.json')
    const [wire] = await groupsOf('drop-proposal-msgs-onchain.json')
    expect(sameMsgs(plain.msgs, wire.msgs)).toBe(true)
  })
})
