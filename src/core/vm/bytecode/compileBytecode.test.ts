import { expect, test } from 'vitest'
import { assembleContract, constant, END } from '../../../devnet/seed/assembleContract'
import { compileBytecode } from './compileBytecode'
import { MAX_STEPS, StepLimitError } from './ContractCode'

const [LOOP, BRANCH, DROP] = [[0x03, 0x40], [0x0c, 0], 0x1a]
const grow = (pages) => [...constant(pages), 0x40, 0, DROP]
const fillNothing = [...constant(0), ...constant(0), ...constant(0), 0xfc, 11, 0]

function stepsOf(code) {
  const bytecode = assembleContract((region) => {
    const done = region('{}')
    return { instantiate: done, execute: [...code, ...done], reply: done, migrate: done }
  })
  const steps = { left: MAX_STEPS }
  compileBytecode(bytecode).call('execute', { steps, prefix: 'wasm' }, [])
  return MAX_STEPS - steps.left
}

test.each([
  ['growing by nothing', grow(0), 20_000],
  ['a growth that is refused', grow(600), 20_000],
  ['each page beyond 32', grow(116), 20_000 + 100 * 20_000],
  ['filling no bytes', fillNothing, 8],
])('%s has its price', (_, code, price) => {
  expect(stepsOf(code) - stepsOf([])).toBe(price)
})

test.each([0, 1])('a loop that grows the memory by %i pages runs out of steps', (pages) => {
  expect(() => stepsOf([...LOOP, ...grow(pages), ...BRANCH, END])).toThrow(StepLimitError)
})
