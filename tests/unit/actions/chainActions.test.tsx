// @vitest-environment happy-dom
import { toBase64, toUtf8 } from '@cosmjs/encoding'
import { MsgExec } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import { MsgDelegate } from 'cosmjs-types/cosmos/staking/v1beta1/tx'
import { MsgExecuteContract } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx'
import { describe, expect, test } from 'vitest'
import { MessageCards } from '../../../src/cards/MessageCards'
import { useActions } from '../../../src/actionBase/useActions'
import { WalletActionsProvider } from '../../../src/actions/senders/WalletActionsProvider'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { nanosToMillis } from '../../../src/core/cosmos/expiration'
import { loadedCodecs } from '../../../src/core/cosmos/protobuf/loadCodecs'
import { conformanceFailures } from '../../../src/testing/conformance'
import { mount } from '../../../src/testing/mount'
import { loadActions, readCards } from '../../../src/testing/readCards'
import { reopenInEditor } from '../../../src/testing/reopenInEditor'
import { EXAMPLE_DAO } from '../../../src/testing/scopes'
import { corpusMessages, hasCorpus } from '../../support/corpus'

const DAO = { name: 'members', dao: EXAMPLE_DAO }
const [GRANTER, PAYEE, OTHER] = [60, 61, 62].map((seed) => exampleAddress('wasm', seed))
const validator = exampleAddress('wasmvaloper', 63)
const cosm = (amount) => ({ denom: 'ucosm', amount })
const any = (codec, message) => ({
  typeUrl: codec.typeUrl,
  value: codec.encode(codec.fromPartial(message)).finish(),
})
const stargate = ({ typeUrl, value }) => ({ stargate: { type_url: typeUrl, value: toBase64(value) } })
const send = (fromAddress, amount) => any(MsgSend, { fromAddress, toAddress: PAYEE, amount: [cosm(amount)] })
const actionOf = async (key) => (await loadActions(DAO)).find(({ action }) => action.key === key)

// First, since the codecs stay once any test has loaded them.
test('messages that are not protobuf are read and edited without the codecs', async () => {
  const msgs = [{ staking: { delegate: { validator, amount: cosm('5') } } }, { custom: {} }]
  expect((await readCards(DAO, msgs)).map(({ key }) => key)).toEqual(['delegate', 'custom'])
  await reopenInEditor(DAO, msgs)
  expect(loadedCodecs()).toBeUndefined()
})

describe('spellings', () => {
  const BOTH = [
    'ibcTransfer',
    'delegate',
    'undelegate',
    'redelegate',
    'claimRewards',
    'setWithdrawAddress',
    'fundCommunityPool',
    'instantiate2',
    'govVote',
  ]
  const MORE = { govVote: { version: 'v1', metadata: 'Why' } }

  test.each(BOTH)('%s also conforms under stargate and any', async (key) => {
    const { action, encode } = await actionOf(key)
    const examples = [
      { ...action.examples.at(-1), spelling: 'stargate' },
      { ...action.examples[0], spelling: 'any', ...MORE[key] },
    ]
    expect(examples.map((example) => Object.keys(encode(example)[0])[0])).toEqual(['stargate', 'any'])
    expect(await conformanceFailures(DAO, { action: { ...action, examples }, encode })).toEqual([])
  })

  test('a transfer whose empty timeout height is written out, as Go does, is still a transfer', async () => {
    const transfer = {
      sourcePort: 'transfer',
      sender: EXAMPLE_DAO.address,
      token: cosm('5'),
      timeoutHeight: {},
      timeoutTimestamp: 5n,
    }
    expect(await readCards(DAO, [stargate(any(MsgTransfer, transfer))])).toMatchObject([
      { key: 'ibcTransfer' },
    ])
  })

  test('a signer that is not the sender is shown', async () => {
    const delegate = (delegatorAddress) =>
      stargate(any(MsgDelegate, { delegatorAddress, validatorAddress: validator, amount: cosm('5') }))
    const [own, other, general] = await readCards(DAO, [
      delegate(EXAMPLE_DAO.address),
      delegate(OTHER),
      stargate(send(OTHER, '5')),
    ])
    expect(own).toMatchObject({ key: 'delegate', text: expect.not.stringContaining(EXAMPLE_DAO.address) })
    expect(other).toMatchObject({
      key: 'delegate',
      text: expect.stringContaining(OTHER),
    })
    expect(general).toMatchObject({
      key: 'protobuf',
      text: expect.stringContaining(OTHER),
    })
  })
})

describe('cards', () => {
  test.each(['native', 'stargate'])('an IBC transfer spelled %s shows its memo', async (spelling) => {
    const { action, encode } = await actionOf('ibcTransfer')
    const hook = JSON.stringify({ wasm: { msg: { send: { msg: btoa('{"drain":{}}') } } } })
    const cards = await readCards(
      DAO,
      ['Invoice 7', hook].flatMap((memo) => encode({ ...action.examples[0], spelling, memo })),
    )
    expect(cards.map(({ text }) => text)).toEqual([
      expect.stringContaining('Invoice 7'),
      expect.stringContaining('"drain"'),
    ])
  })

  test('an authz bundle that starts with a small spend shows every message, at every level', async () => {
    const call = any(MsgExecuteContract, {
      sender: GRANTER,
      contract: OTHER,
      msg: toUtf8('{ "drain": {"id": 9007199254740993} }'),
    })
    const deeper = any(MsgExec, { grantee: GRANTER, msgs: [send(OTHER, '9000000000000')] })
    const unknown = { typeUrl: '/other.v1.MsgHidden', value: toUtf8('x') }
    const msgs = [
      stargate(
        any(MsgExec, {
          grantee: EXAMPLE_DAO.address,
          msgs: [send(GRANTER, '1'), call, deeper, send(OTHER, '77'), unknown],
        }),
      ),
    ]
    const { keys, text } = await mount(DAO, <MessageCards msgs={msgs} />, (page) => ({
      keys: [...page.querySelectorAll('article')].map((card) => card.dataset.action),
      text: page.textContent,
    }))
    expect(keys).toEqual(['authzExec', 'spend', 'execute', 'authzExec', 'spend', 'protobuf', 'custom'])
    for (const shown of ['"drain"', '9007199254740993', '9,000,000 COSM', '/other.v1.MsgHidden'])
      expect(text).toContain(shown)
    expect((await reopenInEditor(DAO, msgs)).encoded).toEqual([{ msgs }])
  })

  test('an unknown type_url, or bytes that are no message, get a raw card among working ones', async () => {
    const msgs = [
      { stargate: { type_url: '/other.v1.MsgHidden', value: 'CAE=' } },
      { any: { type_url: MsgSend.typeUrl, value: '/////w==' } },
      { stargate: { type_url: MsgSend.typeUrl, value: 'not base64' } },
      stargate(send(EXAMPLE_DAO.address, '5')),
    ]
    expect((await readCards(DAO, msgs)).map(({ key }) => key)).toEqual([
      'custom',
      'custom',
      'custom',
      'protobuf',
    ])
  })
})

test('the default IBC timeout outlasts the vote and the timelock', async () => {
  const DAY = 86_400
  const config = { max_voting_period: { time: 60 * DAY }, veto: { timelock_duration: { time: 45 * DAY } } }
  const scope = { ...DAO, answers: { proposal_modules: EXAMPLE_DAO.proposalModules, config } }
  function Timeout() {
    return useActions()
      .find(({ key }) => key === 'ibcTransfer')
      .useDefaults().timeout
  }
  const nanos = await mount(scope, <Timeout />, (page) => page.textContent)
  expect(nanosToMillis(nanos)).toBeGreaterThan(Date.now() + 105 * DAY * 1000)
})

test.skipIf(!hasCorpus)(
  'with no sender, no recorded message of a standard module is left to Custom',
  async () => {
    // This one spells out a zero that protobuf leaves out, so it cannot be written again byte for byte.
    const isOdd = (msg) =>
      msg.stargate?.type_url.endsWith('MsgSetDenomMetadata') ||
      msg.any?.type_url.endsWith('MsgSetDenomMetadata')
    const msgs = corpusMessages().filter((msg) => !('wasm' in msg || 'custom' in msg || isOdd(msg)))
    const page = (
      <WalletActionsProvider address="">
        <MessageCards msgs={msgs} />
      </WalletActionsProvider>
    )
    const keys = await mount(DAO, page, (cards) =>
      [...cards.querySelectorAll('article')].map((card) => card.dataset.action),
    )
    expect(keys).toHaveLength(72)
    expect(new Set(keys)).toEqual(
      new Set([
        'spend',
        'claimRewards',
        'delegate',
        'ibcTransfer',
        'instantiate2',
        'createDenom',
        'mintDenom',
        'protobuf',
      ]),
    )
  },
)
