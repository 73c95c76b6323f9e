// @vitest-environment happy-dom
import { cleanup } from '@testing-library/react'
import fc from 'fast-check'
import { get, set } from 'react-hook-form'
import { afterEach, expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { adminCall, firstSettings, openEditor } from './editorPage'

afterEach(cleanup)

const text = (n) => [`Text ${n}`, `Text ${n}`]
const percent = (n) => [`${n}.5`, `0.${n}5`]
const INFO = {
  name: { box: 'name', make: text },
  description: { box: 'description', make: text },
  motto: { make: text },
}

/** For each config, its action and its leaves. `make` gives a new text to type, and the value that it stands for. */
const KINDS = {
  info: { action: { key: 'updateInfo' }, leaves: INFO },
  subInfo: { action: adminCall('updateInfo'), prefix: 'nested.actions.0.data.', leaves: INFO },
  rules: {
    action: { key: 'proposalConfig' },
    leaves: {
      'threshold.threshold_quorum.threshold.percent': { box: 'threshold.share.percent', make: percent },
      'threshold.threshold_quorum.quorum.percent': { box: 'threshold.quorum.percent', make: percent },
      'max_voting_period.time': { box: 'max_voting_period', make: (n) => [`${n}`, n * 86_400] },
      allow_revoting: { make: (n) => ['', n % 2 === 0] },
    },
  },
  terms: {
    action: { key: 'proposingTerms' },
    leaves: {
      'deposit_info.amount': { box: 'deposit_info.amount', make: (n) => [`${n}`, `${n}000000`] },
      'submission_policy.specific.allowlist': { make: (n) => ['', [exampleAddress('wasm', n)]] },
    },
  },
}
const EVENTS = [
  'add',
  'type',
  'type',
  'type',
  'blank',
  'duplicate',
  'remove',
  'move',
  'undo',
  'redo',
  'chain',
  'chain',
  'adopt',
  'reload',
]
const pick = (list, n) => list[n % list.length]

/** Runs events on the editor and on a model of it, which is only what was typed into each card. */
async function play(kinds, events) {
  const settings = firstSettings()
  settings.info.motto = 'A field that Docket does not know'
  const page = await openEditor(settings)
  let [cards, past, future, count] = [[], [], [], 10]
  const edit = (next) => ([past, future, cards] = [[...past, cards], [], next])

  function moveChain(kind, n) {
    const [path, { make }] = pick(Object.entries(KINDS[kind].leaves), n)
    set(settings[kind], path, make(++count)[1])
  }
  const typing = (index, path, typed, value) => {
    const { kind } = cards[index]
    edit(cards.with(index, { kind, typed: { ...cards[index].typed, [path]: value } }))
    return page.type(`${index}.data.${KINDS[kind].prefix ?? ''}${KINDS[kind].leaves[path].box}`, typed)
  }
  /** A card builds on those before it that replace the same settings. */
  const typedFor = (index) => {
    const { kind } = cards[index]
    return Object.assign(
      {},
      ...cards.slice(0, index + 1).map((card) => (card.kind === kind ? card.typed : {})),
    )
  }
  const run = {
    add(_, n) {
      edit([...cards, { kind: pick(kinds, n), typed: {} }])
      return page.add(KINDS[pick(kinds, n)].action)
    },
    type(index, n) {
      const boxes = Object.entries(KINDS[cards[index].kind].leaves).filter(([, { box }]) => box)
      const [path, { make }] = pick(boxes, n)
      return typing(index, path, ...make(++count))
    },
    // An empty name makes the action unfinished, which is stored in another way.
    blank: (index) =>
      KINDS[cards[index].kind].leaves.name && typedFor(index).name !== '' && typing(index, 'name', '', ''),
    duplicate: (index) => (edit(cards.toSpliced(index, 0, cards[index])), page.press('Duplicate', index)),
    remove: (index) => (edit(cards.toSpliced(index, 1)), page.press('Remove action', index)),
    move(index) {
      if (index === 0 || JSON.stringify(cards[index]) === JSON.stringify(cards[index - 1])) return
      edit(cards.toSpliced(index - 1, 2, cards[index], cards[index - 1]))
      return page.press('Move up', index)
    },
    undo() {
      if (past.length > 0) [future, cards] = [[...future, cards], past.pop()]
      return page.press('Undo')
    },
    redo() {
      if (future.length > 0) [past, cards] = [[...past, cards], future.pop()]
      return page.press('Redo')
    },
    chain: (index, n) => (moveChain(cards[index].kind, n), page.follow()),
    // The chain takes the author's values, which must not make them the chain's.
    adopt(index) {
      const { kind, typed } = cards[index]
      for (const [path, value] of Object.entries(typed)) if (value !== '') set(settings[kind], path, value)
      return page.follow()
    },
    reload(index, n) {
      ;[past, future] = [[], []]
      return page.reload(() => moveChain(cards[index].kind, n))
    },
  }

  for (const [event, index, n] of events) {
    await (cards.length === 0 && event !== 'undo' ? run.add(0, n) : run[event](index % cards.length, n))
    const whole = [...cards.keys()].filter((index) => typedFor(index).name !== '')
    const updates = page.updates().flat()
    expect([updates.length, page.cards().length]).toEqual([whole.length, cards.length])
    for (const [at, index] of whole.entries()) {
      const { kind } = cards[index]
      for (const path of Object.keys(KINDS[kind].leaves))
        expect(get(updates[at], path), `${path} after ${event}`).toEqual(
          typedFor(index)[path] ?? get(settings[kind], path),
        )
    }
  }
}

test('what the author typed is kept, and every other value is the live one', async () => {
  const kinds = fc.array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 1, maxLength: 2 })
  const events = fc.array(fc.tuple(fc.constantFrom(...EVENTS), fc.nat(11), fc.nat(11)), {
    minLength: 20,
    maxLength: 20,
  })
  await fc.assert(fc.asyncProperty(kinds, events, play), { seed: 20, numRuns: 14, endOnFailure: true })
})

/** Runs events on a list of payments, whose model is the whole tokens and the token of each. */
async function playPayments(events) {
  const DECIMALS = { ucosm: 6, agov: 9 }
  const page = await openEditor()
  let [rows, past, future, count] = [[], [], [], 10]
  const edit = (next) => ([past, future, rows] = [[...past, rows], [], next])
  const run = {
    add() {
      edit([...rows, { whole: ++count, denom: 'ucosm' }])
      const data = { to: exampleAddress('wasm', 1), type: 'native', denom: 'ucosm', coins: [] }
      return page.add({ key: 'spend', data: { ...data, amount: `${count}000000` } })
    },
    type: (at) => (
      edit(rows.with(at, { ...rows[at], whole: ++count })),
      page.type(`${at}.data.amount`, `${count}`)
    ),
    token(at) {
      const denom = rows[at].denom === 'ucosm' ? 'agov' : 'ucosm'
      edit(rows.with(at, { ...rows[at], denom }))
      return page.typeDenom(`${at}.data.denom`, denom)
    },
    duplicate: (at) => (edit(rows.toSpliced(at, 0, rows[at])), page.press('Duplicate', at)),
    remove: (at) => (edit(rows.toSpliced(at, 1)), page.press('Remove action', at)),
    undo() {
      if (past.length > 0) [future, rows] = [[...future, rows], past.pop()]
      return page.press('Undo')
    },
    redo() {
      if (future.length > 0) [past, rows] = [[...past, rows], future.pop()]
      return page.press('Redo')
    },
    reload: () => (([past, future] = [[], []]), page.reload()),
  }
  for (const [event, at] of events) {
    await (rows.length === 0 ? run.add() : run[event](at % rows.length))
    expect(page.updates(), event).toEqual(
      rows.map(({ whole, denom }) => ({ denom, amount: whole + '0'.repeat(DECIMALS[denom]) })),
    )
    expect(rows.map((_, row) => page.box(`${row}.data.amount`).value)).toEqual(
      rows.map(({ whole }) => `${whole}`),
    )
  }
}

test('a payment stays the number of tokens that was typed', async () => {
  const event = fc.constantFrom(
    'add',
    'type',
    'token',
    'token',
    'duplicate',
    'remove',
    'undo',
    'redo',
    'reload',
  )
  const events = fc.array(fc.tuple(event, fc.nat(11)), { minLength: 16, maxLength: 16 })
  await fc.assert(fc.asyncProperty(events, playPayments), { seed: 20, numRuns: 5, endOnFailure: true })
})
