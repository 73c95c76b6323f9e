import { expect, test } from 'vitest'
import { emptyEnvironment, inferSchema } from '../../../src/core/infer/inferSchema'
import { INFERENCE_LIMITS } from '../../../src/core/infer/Prober'
import { StepLimitError, VmError } from '../../../src/core/vm/bytecode/ContractCode'
import { toJsonBytes } from '../../../src/core/vm/sdk/bytes'
import { findStandIn } from '../../../src/devnet/standIns/findStandIn'
import { standInContracts } from '../../../src/devnet/seed/standInContracts'
import { compileSchema } from '../../../src/forms/schemas/model/compileSchema'
import { firstFault } from '../../../src/forms/schemas/model/faults'
import { readSchema } from '../../../src/forms/schemas/model/readSchema'
import { startI18n } from '../../../src/ui/i18n'

startI18n()

const infer = (call) =>
  inferSchema({ code: { call }, bytecode: new Uint8Array() }, 'execute', emptyEnvironment('wasm'))
const refusing = (reason) => toJsonBytes({ error: `Error parsing into type Msg: ${reason}` })

test('a parser that invents methods without end is asked only so often, and its first methods are kept', () => {
  let calls = 0
  const schema = infer(() =>
    refusing(`unknown variant \`__x\`, expected one of \`a${calls++}\`, \`b\`, \`c\``),
  )
  expect(calls).toBeLessThanOrEqual(INFERENCE_LIMITS.calls)
  expect(compileSchema(schema).variants).toHaveLength(3)
})

test('code that burns all its steps at each call is stopped by their sum', () => {
  let calls = 0
  infer((_, host) => {
    if (calls++ === 0) return refusing('Invalid type')
    host.steps.left = 0
    return refusing(`missing field \`f${calls}\``)
  })
  expect(calls).toBeLessThanOrEqual(INFERENCE_LIMITS.steps / INFERENCE_LIMITS.stepsACall + 2)
})

test.each([
  [
    'traps',
    () => {
      throw new VmError('unreachable')
    },
  ],
  [
    'runs away',
    () => {
      throw new StepLimitError()
    },
  ],
  ['answers with no JSON', () => new Uint8Array([123, 123])],
  ['answers at great length', () => refusing('x'.repeat(1_000_000))],
  ['takes anything', () => toJsonBytes({ ok: {} })],
])('code that %s gives no form', (_, call) => expect(infer(call)).toBeNull())

test('a stand-in of the development chain gives a form too', () => {
  const bytecode = standInContracts.bytecode('dao-dao-core')
  const type = compileSchema(
    inferSchema({ code: findStandIn(bytecode), bytecode }, 'execute', emptyEnvironment('wasm')),
  )
  expect(firstFault(type, { pause: { duration: { time: 60 } } }, 'wasm')).toBeUndefined()
  expect(firstFault(type, { pause: { duration: { time: '60' } } }, 'wasm').path).toEqual([
    'pause',
    'duration',
    'time',
  ])
})

test('a schema whose references name its own file is read', () => {
  const execute = { $ref: './jar.json/#/definitions/Uint128', definitions: { Uint128: { type: 'string' } } }
  expect(readSchema({ execute }).types.execute).toMatchObject({ kind: 'integer', quoted: true })
})
