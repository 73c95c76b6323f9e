// @vitest-environment happy-dom
import { act, renderHook } from '@testing-library/react'
import { beforeEach, expect, test } from 'vitest'
import { useTabFile } from '../../../src/app/drafts/useTabText'
import { useTableAnswers } from '../../../src/app/sheets/useTableAnswers'
import { readDelimited } from '../../../src/core/formats/sheets/readDelimited'

beforeEach(() => sessionStorage.clear())

const SAID = { answers: { units: 'base' }, mends: { 3: { 1: '7' } }, leaveOut: true }

/** What is left of `SAID` once the text has become `later`. */
function saidOf(later) {
  const show = (text) => renderHook(useTableAnswers, { initialProps: readDelimited(text) }).result
  const first = show('to,amount\nana,5\nben,x')
  act(() => first.current[1](SAID))
  return show(later).current[0]
}

test('a mend goes with its row when lines are added, and errors are no longer left out', () => {
  expect(saidOf('to,amount\nnew,1\nana,5\nben,x\nben,x')).toEqual({
    answers: SAID.answers,
    mends: { 4: { 1: '7' } },
  })
})

test('another table under the same header gets no answers and no mends', () => {
  expect(saidOf('to,amount\ncai,5\ndee,x')).toEqual({})
})

async function afterReload(file) {
  const { result } = renderHook(() => useTabFile('box'))
  await act(async () => result.current.choose(file))
  return renderHook(() => useTabFile('box')).result.current
}

test('a chosen file outlasts a reload', async () => {
  const { file } = await afterReload(new File(['Zürich,5'], 'pay.csv'))
  expect([file.name, await file.text()]).toEqual(['pay.csv', 'Zürich,5'])
})

test('a file that is too large to keep is named after a reload', async () => {
  const large = new File([new Uint8Array(1_000_001)], 'large.csv')
  expect(await afterReload(large)).toMatchObject({ file: undefined, lost: 'large.csv' })
})
