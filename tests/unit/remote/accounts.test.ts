import { fromUtf8 } from '@cosmjs/encoding'
import { GenericAuthorization } from 'cosmjs-types/cosmos/authz/v1beta1/authz'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { executeMsg } from '../../../src/core/cosmos/cosmosMsg'
import { queryRemoteAccounts, withNoteAdmins } from '../../../src/core/ours/queryRemote'
import { queryRemoteHoldings } from '../../../src/core/ours/remoteHoldings'
import { startSearch } from '../../../src/core/ours/OursSearch'
import { json, mockChains, packed } from './mockChains'

const [DAO, NOTE] = [1, 2].map((seed) => exampleAddress('wasm', seed, 'contract'))
const [VOICE, PROXY, ICA] = [3, 4, 5].map((seed) => exampleAddress('far', seed, 'contract'))
const [NOTE_ADMIN, VOICE_ADMIN, GRANTEE] = [
  exampleAddress('wasm', 6),
  exampleAddress('far', 7),
  exampleAddress('far', 8),
]
const POLYTONE = {
  kind: 'polytone',
  address: PROXY,
  via: NOTE,
  voice: VOICE,
  connection: 'connection-0',
  chainId: 'far-1',
}
const USED_NOTE = [{ name: 'A1', msgs: [executeMsg(NOTE, { execute: { msgs: [], timeout_seconds: '60' } })] }]

async function setUp({ items = [] } = {}) {
  const chains = await mockChains()
  const { home, far, client } = chains
  const answers = {
    list_items: items,
    remote_address: PROXY,
    pair: { connection_id: 'connection-0', remote_port: `wasm.${VOICE}` },
  }
  Object.assign(home.queries, {
    SmartContractState: ({ queryData }) => ({ data: json(answers[/\w+/.exec(fromUtf8(queryData))[0]]) }),
    ContractInfo: () => ({ contractInfo: { admin: NOTE_ADMIN } }),
    InterchainAccount: ({ owner }) => owner === DAO && { address: ICA },
  })
  Object.assign(far.queries, {
    RawContractState: () => ({ data: json(PROXY) }),
    ContractInfo: ({ address }) => ({
      contractInfo: address === VOICE ? { admin: VOICE_ADMIN } : { creator: VOICE },
    }),
    AllBalances: () => ({ balances: ['spam', 'ufar'].map((denom) => ({ denom, amount: '600' })) }),
    DelegatorDelegations: () => ({
      delegationResponses: ['5', '7'].map((amount) => ({ balance: { denom: 'ufar', amount } })),
    }),
  })
  const search = startSearch(client.rpc, DAO, { height: 100, time: Date.now() })
  const find = (leads) => queryRemoteAccounts(search, DAO, { executed: [], ...leads })
  return { ...chains, search, find }
}

test('a note that neither the config nor an executed proposal names is not asked, and costs no call', async () => {
  const { find, home } = await setUp()
  expect((await find()).accounts).toEqual([])
  expect(home.proxy.calls('abci_query')).toHaveLength(1)
})

test.each([{ notes: [NOTE] }, { executed: USED_NOTE }, { notes: [NOTE], executed: USED_NOTE }])(
  'a Polytone account is found at home, with the other node unasked: %#',
  async (leads) => {
    const { find, far } = await setUp()
    expect((await find(leads)).accounts).toEqual([POLYTONE])
    expect(far.proxy.requests).toEqual([])
  },
)

test('an item leads to an interchain account, one that does not is said, and neither is sought twice', async () => {
  const { find, search, home } = await setUp({ items: ['far-1', 'gone-1'].map((id) => [`ica:${id}`, '1']) })
  const first = await find()
  expect(first.accounts).toMatchObject([
    { kind: 'interchain', address: ICA, via: 'connection-0', chainId: 'far-1' },
  ])
  expect(search.missed).toEqual([{ code: 'interchainItem', subject: 'gone-1' }])
  expect(await find({ sought: first.sought })).toEqual(first)
  expect(
    home.proxy.calls('abci_query').filter(({ params }) => params.path.endsWith('/Connections')),
  ).toHaveLength(1)
})

test('a note’s admin has a power over the account, unless it is the DAO', async () => {
  const { search } = await setUp()
  const powersFor = (dao) => withNoteAdmins(search, { dao, contracts: [], powers: [] }, [POLYTONE])
  expect(await powersFor(DAO)).toMatchObject([
    { kind: 'codeAdmin', holder: NOTE_ADMIN, over: NOTE, isOutsider: true, reachesRemote: PROXY },
  ])
  expect(await powersFor(NOTE_ADMIN)).toEqual([])
})

test('an account has its balances and stake, and the voice’s admin and live grants stand over it', async () => {
  const { client, far } = await setUp()
  const grant = (msg, seconds) => ({
    grantee: GRANTEE,
    authorization: packed(GenericAuthorization, { msg }),
    expiration: seconds && { seconds },
  })
  far.queries.GranterGrants = () => ({
    grants: [grant('/cosmos.bank.v1beta1.MsgSend'), grant('/expired.Msg', 5n)],
  })
  const { value } = await queryRemoteHoldings(client, DAO, POLYTONE)
  expect(value.balances.map(({ token }) => token.denom)).toEqual(['ufar', 'spam'])
  expect(value.staked).toMatchObject([{ amount: '12' }])
  expect(value.powers).toMatchObject([
    { kind: 'codeAdmin', holder: VOICE_ADMIN, over: VOICE, atStake: [...value.balances, ...value.staked] },
    { kind: 'authz', holder: GRANTEE, over: PROXY, revocation: { by: DAO } },
    { kind: 'governance' },
  ])
})

test.each([
  ['the voice runs none for the DAO', { RawContractState: () => ({}) }],
  ['the voice runs another', { RawContractState: () => ({ data: json(ICA) }) }],
  ['the voice did not make it', { ContractInfo: () => ({ contractInfo: { creator: GRANTEE } }) }],
])('a rich address that a note names is not ours where %s', async (_, queries) => {
  const { client, far } = await setUp()
  Object.assign(far.queries, queries)
  expect((await queryRemoteHoldings(client, DAO, POLYTONE)).value).toMatchObject({
    isConfirmed: false,
    balances: [],
  })
})
