import { toHex, toUtf8 } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { readMessageFile } from '../../../src/core/formats/readMessageFile'
import { bankSend, createMembersDao, createToken, msgExecute, transact } from '../../support/testChain'
import { chain, rpcTo } from '../client/setup'

test('a treasury token whose queries answer "{{" costs an import only that token’s name', async () => {
  const member = await chain.newAccount()
  const dao = await createMembersDao(member, chain.codeIds)
  const token = await createToken(member, chain.codeIds, {
    symbol: 'ODD',
    balances: [{ address: member.address, amount: '9' }],
  })
  await transact(member, [msgExecute(member, token, { send: { contract: dao.core, amount: '9', msg: '' } })])
  const node = rpcTo([chain.rpcUrl])
  const garbled = { response: { code: 0, height: '1', value: btoa('\n\x02{{') } }
  const call = async (method, params) =>
    params?.path?.endsWith('SmartContractState') && params.data.includes(toHex(toUtf8(token)))
      ? garbled
      : node.call(method, params)
  const read = (rpc, symbol) =>
    readMessageFile({ chain: chain.config, rpc, sender: dao.core }, `${member.address},2,${symbol}`)

  expect((await read(node, 'ODD')).groups[0].msgs).toHaveLength(1)
  expect((await read({ ...node, call }, 'COSM')).groups[0].msgs).toEqual([
    bankSend(member.address, '2000000', 'ucosm'),
  ])
  await expect(read({ ...node, call }, 'ODD')).rejects.toMatchObject({
    details: [{ key: 'payments.fault.unknownToken' }],
  })
})
