import { resolve } from 'node:path'
import { expect, it } from 'vitest'
import { parseFlags } from '../../src/cli/parseFlags'

it('reads flags in both spellings, and a path from where the user stands', () => {
  expect(
    parseFlags(
      [
        '--port=0',
        '--config',
        'my dao.json',
        '--rpc',
        'tcp://localhost:26657',
        '--wasm',
        'a.wasm',
        '--wasm=/b.wasm',
      ],
      '/home',
    ),
  ).toEqual({
    port: 0,
    config: resolve('/home/my dao.json'),
    rpc: 'http://localhost:26657',
    wasm: [resolve('/home/a.wasm'), resolve('/b.wasm')],
    help: false,
  })
})

it.each([
  [['--prot', '1'], 'Unknown flag --prot.'],
  [['--constructor'], 'Unknown flag --constructor.'],
  [['8080'], 'Unexpected argument "8080".'],
  [['--port'], '--port needs a value.'],
  [['--config', '--port', '1'], '--config needs a value.'],
  [['--config='], '--config needs a value.'],
  [['--port', '65536'], 'from 0 to 65535, not "65536"'],
  [['--port', '-1'], 'from 0 to 65535, not "-1"'],
  [['--port', '1e3'], 'from 0 to 65535, not "1e3"'],
  [['--rpc', 'localhost:26657'], '--rpc must be an http or https URL'],
])('refuses %j', (args, message) => {
  expect(() => parseFlags(args, '/')).toThrow(message)
})
