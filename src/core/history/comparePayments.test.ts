import { expect, test, vi } from 'vitest'
import { NodeError, QueryError } from '../chain/errors'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Dao } from '../daos/types'
import { comparePayments } from './comparePayments'

vi.mock('./pastPayments', () => ({ queryPastPayments: async () => [] }))
vi.mock('../chain/blocks', () => ({ queryLatestBlock: async () => ({ height: 9 }) }))
vi.mock('./indexReach', () => ({ queryCreationHeight: async () => 2, queryEarliestHeight: async () => 1 }))

const dao = { address: 'wasm13n9mrs205pwpd43yk04l9eqnsh0ul87ftvfxjg' } as Dao
const to = 'wasm17wk9tylwtm8nwvklhyax9hhc8al64ljhpu7wyu'

test('a payee is not taken for one who was paid before because a search failed', async () => {
  async function call(_method: string, { page }: { page: string }) {
    throw page === '1'
      ? new NodeError('HTTP 502')
      : new QueryError(-32603, `page should be within [1, 1] range, given ${page}`)
  }
  const token = { type: 'native', denom: 'ucosm' } as const
  expect(
    await comparePayments({ call } as unknown as Rpc, dao, [{ kind: 'transfer', to, token, amount: '5' }]),
  ).toMatchObject({ first: [], notLately: [to] })
})
