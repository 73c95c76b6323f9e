import { expect, test } from 'vitest'
import { finishedCalls } from './describeCall'

test('a migration that was left out is not finished, and one beside it in an authz exec is', () => {
  const migration = { msg: { wasm: { migrate: {} } }, calls: [] }
  const leftOut = { ...migration, skipped: 'wasm.migrate', calls: [migration] }
  const exec = {
    msg: { stargate: {} },
    skipped: '/cosmos.authz.v1beta1.MsgExec',
    calls: [leftOut, migration],
  }
  expect(finishedCalls(exec)).toEqual([exec, migration])
})
