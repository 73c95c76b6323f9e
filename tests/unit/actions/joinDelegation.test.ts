import { fromHex, toBase64, toHex, toUtf8 } from '@cosmjs/encoding'
import { QueryCodeInfoResponse } from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { describe, expect, test } from 'vitest'
import { becomeApproverSpec } from '../../../src/actions/settings/becomeApprover/spec'
import { enableMultipleChoiceSpec } from '../../../src/actions/settings/enableMultipleChoice/spec'
import { ActionOptionsContextType } from '../../../src/actionBase/types'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { fromBase64Json } from '../../../src/core/cosmos/base64Json'
import { predictAddress } from '../../../src/core/cosmos/predictAddress'
import { chainScope, scopeAt } from '../../../src/core/read/chainScope'
import { OpenedList } from '../../../src/core/read/OpenedList'
import { toReader } from '../../../src/core/read/Reader'

const [DAO, DELEGATIONS, OTHER] = [1, 2, 3].map((seed) => exampleAddress('wasm', seed, 'contract'))
const CHECKSUM = fromHex('ab'.repeat(32))
const SALT = toUtf8('proposal module 2')
const MODULE = predictAddress(toHex(CHECKSUM), DAO, SALT)

const names = [
  'dao-proposal-single',
  'dao-proposal-multiple',
  'dao-pre-propose-multiple',
  'dao-pre-propose-approver',
]
const options = {
  address: DAO,
  bech32Prefix: 'wasm',
  context: { type: ActionOptionsContextType.Dao, coreContract: 'dao-dao-core', coreVersion: '2.7.0' },
  codeIds: Object.fromEntries(names.map((name, index) => [name, index + 1])),
}
const codeInfo = QueryCodeInfoResponse.encode(
  QueryCodeInfoResponse.fromPartial({ checksum: CHECKSUM }),
).finish()
const scope = scopeAt(
  'wasm',
  chainScope({ chainId: 'test-1', call: async () => ({ response: { value: toBase64(codeInfo) } }) }),
)

describe.each([enableMultipleChoiceSpec, becomeApproverSpec].map((specOf) => specOf(options)))(
  '$key',
  (spec) => {
    const reader = toReader(spec)
    const joining = { delegationModule: DELEGATIONS, salt: toBase64(SALT), moduleAddress: MODULE }
    const dataWith = (data) => reader.complete({ ...spec.examples[0], ...data })
    const listOf = (data) => new OpenedList(reader.encode(data))
    const callsOf = (data) =>
      listOf(data).opened.map(({ wasm: { execute } }) => [execute.contract_addr, execute.msg])
    const added = (data) => callsOf(data)[0][1].update_proposal_modules.to_add[0]

    test('the new module joins delegation with three more messages', () => {
      expect(added(dataWith(joining)).salt).toBe(joining.salt)
      expect(fromBase64Json(added(dataWith(joining)).msg).value).not.toHaveProperty('delegation_module')
      expect(callsOf(dataWith(joining)).slice(1)).toEqual([
        [MODULE, { update_delegation_module: { module: DELEGATIONS } }],
        [MODULE, { add_vote_hook: { address: DELEGATIONS } }],
        [DELEGATIONS, { sync_proposal_modules: {} }],
      ])
    })

    test("they make one card only where the address is the new module's", async () => {
      const { data, count } = listOf(dataWith(joining)).read(reader, 0)
      expect({ data, count }).toEqual({ data: dataWith(joining), count: 4 })
      expect(await spec.confirm(data, scope)).toBe(true)
      expect(await spec.confirm({ ...data, moduleAddress: OTHER }, scope)).toBe(false)
    })

    test('without a delegation contract there is one message, with no salt', () => {
      const data = dataWith({ ...joining, delegationModule: null })
      expect(callsOf(data)).toHaveLength(1)
      expect(added(data)).not.toHaveProperty('salt')
    })

    test('a draft from before there was a salt keeps its one message', () => {
      const data = dataWith({ delegationModule: DELEGATIONS, salt: undefined, moduleAddress: undefined })
      expect(fromBase64Json(added(data).msg).value.delegation_module).toBe(DELEGATIONS)
      expect(listOf(data).read(reader, 0)).toMatchObject({
        count: 1,
        data: { delegationModule: DELEGATIONS },
      })
    })
  },
)
