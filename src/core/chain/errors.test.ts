import { expect, test } from 'vitest'
import { QueryError } from './errors'

const GRPC = 'rpc error: code = Unknown desc = '
const FRAME = ' [cosmos/cosmos-sdk@v0.53.6/baseapp/baseapp.go:1051]'
const STACK = 'main.(*Keeper).Run\n\t/build/x/wasm/keeper.go:12\nruntime.goexit\n\t/go/src/asm_amd64.s:1700\n'

test.each([
  [
    `${GRPC}Cannot vote: execute wasm contract failed${FRAME} with gas used: '91': unknown request`,
    'other',
    'Cannot vote',
  ],
  [`${GRPC}Paused With gas wanted: '0' and gas used: '91' : unknown request`, 'other', 'Paused'],
  [`${STACK}failed to execute message; message index: 2: Unauthorized`, 'other', 'Unauthorized'],
  [
    'recovered: nil map\nstack:\ngoroutine 7 [running]:\nruntime/debug.Stack()',
    'other',
    'recovered: nil map',
  ],
  [
    'unknown variant `x`, expected `not_found`',
    'unknownVariant',
    'unknown variant `x`, expected `not_found`',
  ],
  ['unknown query path: unknown request', 'unsupported', 'unknown query path'],
  ['Method not found', 'unsupported', 'Method not found'],
  // A contract's own words must not pass for a node that cannot simulate.
  ['Generic error: unknown query path', 'other', 'Generic error: unknown query path'],
  ['', 'other', 'The node refused with code 6'],
])('reads the log %j', (log, kind, message) => {
  expect(new QueryError(6, log)).toMatchObject({ code: 6, log, kind, message })
})
