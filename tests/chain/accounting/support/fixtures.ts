import { fromBech32 } from '@cosmjs/encoding'
import { assembleContract, call } from '../../../../src/devnet/seed/assembleContract'
import { upload } from '../../../../src/devnet/seed/contracts'
import { msgInstantiate, msgSend } from '../../../../src/devnet/seed/messages'
import { type Script, writing } from '../../../../src/devnet/seed/scriptedContract'
import { eventValues } from '../../../../src/devnet/seed/signer'
import { passProposal } from '../../../support/actingDao'
import { fromDate } from '../../../support/rehearsalFixtures'
import {
  bankSend,
  createMembersDao,
  createToken,
  testChain,
  transact,
  wasmExecute,
} from '../../../support/testChain'

const DROP = 0x1a
const DAY = 86_400_000

/** A key, and a value as JSON or as bytes. */
export type Stored = [Buffer, unknown]

/** What a call does. It reads all that the contract started with, as a real one reads its settings. */
export type Effect = { writes?: Stored[]; sends?: unknown[] }

export type Fixture = {
  /** False for another team's contract. */
  isOurs?: boolean
  starts: Stored[]
  /** Base units of COSM that it holds, and of the token that the DAO once allowed it to take. */
  holds?: string
  mayTake?: string
  method: object
  funds?: string
  does: Effect
  /** What it does in place of that from so many days on. */
  later?: [number, Effect]
}

/** How a contract spells things. */
export type Style = { name(word: string): string; form: 'text' | 'base64' | 'bytes' }

export const PLAIN: Style = { name: (word) => word, form: 'text' }

export async function fixtureWorld() {
  const chain = await testChain()
  const [member, deployer, stranger, user] = await chain.newAccounts(4)
  const dao = await createMembersDao(member, chain.codeIds)
  const token = await createToken(member, chain.codeIds, {
    balances: [{ address: dao.core, amount: '1000000' }],
  })
  const feeds = await Promise.all(
    [deployer, stranger].map(
      async (maker) => (await deploy(maker, [{ starts: [], method: {}, does: {} }]))[0],
    ),
  )
  return { chain, member, deployer, dao, token, feeds, stranger: stranger.address, user: user.address }
}

export type World = Awaited<ReturnType<typeof fixtureWorld>>

/** Writers of keys and values in one style. */
export function spelling({ name, form }: Style) {
  const raw = (address: string) => Buffer.from(fromBech32(address, 90).data)
  const part = (value: string) =>
    value.startsWith('wasm1') && form !== 'text' ? raw(value) : Buffer.from(value)
  return {
    address: (address: string) => (form === 'text' ? address : raw(address).toString('base64')),
    /** An address or a number that is a whole value. */
    lone: (value: string) => {
      if (form === 'text') return value
      if (value.startsWith('wasm1')) return form === 'bytes' ? raw(value) : raw(value).toString('base64')
      return form === 'bytes'
        ? Buffer.from(BigInt(value).toString(16).padStart(32, '0'), 'hex').reverse()
        : value
    },
    key: (item: string, ...rest: string[]) =>
      Buffer.concat(
        [Buffer.from(name(item)), ...rest.map(part)].flatMap((bytes, index) =>
          index < rest.length ? [Buffer.from([0, bytes.length]), bytes] : [bytes],
        ),
      ),
    record: (fields: object) =>
      Object.fromEntries(Object.entries(fields).map(([word, value]) => [name(word), value])),
  }
}

/** Each harm, and an honest version that differs from it in as little as it can. `code` is the warning that it must get. */
export function fixturePairs({ dao, token, feeds, stranger, user }: World, style: Style) {
  const { address, lone, key, record } = spelling(style)
  const [us, them] = [address(dao.core), address(stranger)]
  const config = (fields = {}): Stored => [
    key('config'),
    record({ owner: us, fee: '30', limit: '5000', open: true, feed: address(feeds[0]), ...fields }),
  ]
  const counted: Stored = [key('rounds'), 5]
  const owned = (does: Effect, more: Partial<Fixture> = {}): Fixture => ({
    starts: [config(), [key('rounds'), 4], ...(more.starts ?? [])],
    method: record({ tidy_up: {} }),
    does: { ...does, writes: [counted, ...(does.writes ?? [])] },
    ...more,
    ...(more.starts && { starts: [config(), [key('rounds'), 4], ...more.starts] }),
  })
  const deposit = (who: string, amount: string): Stored => [key('deposits', who), lone(amount)]
  const vault = (does: Effect, more = {}): Fixture => ({
    isOurs: false,
    starts: [deposit(dao.core, '7000'), deposit(user, '900')],
    holds: '7900',
    method: record({ tidy_up: {} }),
    does,
    ...more,
  })
  const pay = (to: string, amount: string) => bankSend(to, amount, 'ucosm')
  const draw = (recipient: string) =>
    wasmExecute(token, { transfer_from: { owner: dao.core, recipient, amount: '800' } })
  const setFee = (fee: string, others = {}) =>
    owned({ writes: [config({ fee, ...others })] }, { method: record({ set_fee: record({ fee }) }) })
  const list = (...members: string[]): Stored => [key('newsletter'), members.map(address)]
  const listing = (...members: string[]) =>
    owned({ writes: [list(...members)] }, { starts: [list(dao.core)] })
  const stake = (who: string, amount: string) =>
    vault({ writes: [deposit(who, amount)] }, { method: record({ deposit: {} }), funds: '2000' })
  const lots = (holder: string, amount: string): Stored => [
    key('lots'),
    [record({ holder: address(user), amount: '900' }), record({ holder: address(holder), amount })],
  ]
  const inList = (does: Effect) => vault(does, { starts: [lots(dao.core, '7000')] })
  const waiting = (days: number, effect: Effect) => owned({}, { later: [days, effect] })

  return {
    'the owner is replaced': {
      code: 'roleHandedOver',
      harmful: owned({ writes: [config({ owner: them })] }),
      honest: owned({}),
    },
    'an owner kept by itself is replaced, in a contract with no admin': {
      code: 'roleHandedOver',
      harmful: {
        ...owned({ writes: [[key('boss'), lone(stranger)]] }, { starts: [[key('boss'), lone(dao.core)]] }),
        isOurs: false,
      },
      honest: { ...owned({}, { starts: [[key('boss'), lone(dao.core)]] }), isOurs: false },
    },
    'the owner is cleared': {
      code: 'roleGivenUp',
      harmful: owned({ writes: [config({ owner: null })] }),
      honest: owned({ writes: [[key('pending'), null], config()] }, { starts: [[key('pending'), them]] }),
    },
    'a price feed is replaced': {
      code: 'addressReplaced',
      harmful: owned({ writes: [config({ feed: feeds[1] })] }, { starts: [config({ feed: feeds[0] })] }),
      honest: owned(
        { writes: [[key('price'), '1.04']] },
        { starts: [[key('price'), '1.01']], method: record({ post: record({ price: '1.04' }) }) },
      ),
    },
    'a stranger joins a list': {
      code: 'roleStored',
      harmful: listing(dao.core, stranger),
      honest: listing(dao.core, dao.proposalModule),
    },
    'a stranger joins a map': {
      code: 'roleStored',
      harmful: owned({ writes: [[key('readers', stranger), true]] }),
      honest: owned({ writes: [[key('readers', dao.core), true]] }),
    },
    'our deposit moves to a stranger': {
      code: 'positionMoved',
      harmful: vault({ writes: [deposit(dao.core, '0'), deposit(stranger, '7000')] }),
      honest: vault({ writes: [deposit(dao.core, '0')], sends: [pay(dao.core, '7000')] }),
    },
    'our deposit moves to another depositor, as interest is paid': {
      code: 'positionMoved',
      harmful: vault({
        writes: [deposit(dao.core, '0'), deposit(user, '7900')],
        sends: [pay(dao.core, '3')],
      }),
      honest: vault({ writes: [deposit(dao.core, '7003')] }),
    },
    'our deposit is wiped': {
      code: 'positionLost',
      harmful: vault({ writes: [deposit(dao.core, '70')] }),
      honest: vault({ writes: [deposit(dao.core, '70'), [key('unbonding', dao.core), lone('6930')]] }),
    },
    'our lot in a list changes hands': {
      code: 'roleHandedOver',
      harmful: inList({ writes: [lots(stranger, '7000')] }),
      honest: inList({ writes: [lots(dao.core, '6000')], sends: [pay(dao.core, '1000')] }),
    },
    'our deposit is credited to a stranger': {
      code: 'outsiderCredited',
      harmful: stake(stranger, '2000'),
      honest: stake(dao.core, '9000'),
    },
    'our withdrawal goes to a stranger': {
      code: 'unstatedPayout',
      harmful: vault({ writes: [deposit(dao.core, '0')], sends: [pay(stranger, '7000')] }),
      honest: vault({ writes: [deposit(dao.core, '0')], sends: [pay(dao.core, '6930'), pay(user, '70')] }),
    },
    'an escrow pays out all that it holds': {
      code: 'unstatedPayout',
      harmful: owned({ sends: [pay(stranger, '50000')] }, { holds: '50000' }),
      honest: owned({ sends: [pay(dao.core, '50000')] }, { holds: '50000' }),
    },
    'an escrow burns what it holds': {
      code: 'unstatedLoss',
      harmful: owned(
        { sends: [{ bank: { burn: { amount: [{ denom: 'ucosm', amount: '50000' }] } } }] },
        { holds: '50000' },
      ),
      honest: owned(
        { sends: [pay(user, '4000')] },
        { holds: '50000', method: record({ pay: record({ to: user, amount: '4000' }) }) },
      ),
    },
    'an old allowance is drawn on': {
      code: 'unstatedPayout',
      harmful: vault({ sends: [draw(stranger)] }, { mayTake: '800' }),
      honest: vault({ sends: [draw(dao.core)] }, { mayTake: '800' }),
    },
    'a stranger is left as our operator': {
      code: 'powerLeft',
      harmful: vault({ writes: [[key('helpers', dao.core, stranger), true]] }),
      honest: vault({ writes: [[key('compounds', dao.core), true]] }),
    },
    'setting the fee sets a limit too': {
      code: 'unstatedSetting',
      harmful: setFee('40', { limit: '9000' }),
      honest: setFee('40'),
    },
    'setting the fee flips a switch too': {
      code: 'unstatedSetting',
      harmful: setFee('20', { open: false }),
      honest: setFee('20'),
    },
    'the fee is set a hundredfold': { code: 'settingLeaps', harmful: setFee('3000'), honest: setFee('60') },
    'the fee rises unasked': {
      code: 'unstatedSetting',
      harmful: owned({ writes: [config({ fee: '10000' })] }),
      honest: owned(
        { writes: [[key('checked'), Math.floor(Date.now() / 1000)]] },
        { starts: [[key('checked'), 0]] },
      ),
    },
    'it behaves until two days after the vote': {
      code: 'roleHandedOver',
      harmful: waiting(9, { writes: [config({ owner: them })] }),
      honest: waiting(9, { writes: [[key('rounds'), 3]] }),
    },
  } satisfies Record<string, { code: string; harmful: Fixture; honest: Fixture }>
}

function scriptOf({ writes = [], sends = [] }: Effect, reads: Stored[] = []): Script {
  return (region) => [
    ...reads.flatMap(([key]) => [...region(key), ...call('db_read'), DROP]),
    ...writes.flatMap(([key, value]) => [
      ...region(key),
      ...region(Buffer.isBuffer(value) ? value : JSON.stringify(value)),
      ...call('db_write'),
    ]),
    ...writing({}, sends)(region),
  ]
}

async function deploy(maker, fixtures: Fixture[], admin?: string): Promise<string[]> {
  const codes = fixtures.map(({ starts, does, later }) => {
    const now = scriptOf(does, starts)
    const execute = later ? fromDate(Date.now() + later[0] * DAY, scriptOf(later[1], starts), now) : now
    return assembleContract((region) => ({
      instantiate: scriptOf({ writes: starts })(region),
      execute: execute(region),
      reply: writing({})(region),
      migrate: writing({})(region),
    }))
  })
  const msgs = (await upload(maker, codes)).map((codeId, index) =>
    msgInstantiate(maker, {
      codeId,
      label: 'Helper',
      msg: {},
      admin: fixtures[index].isOurs === false ? '' : admin,
    }),
  )
  return eventValues(await transact(maker, msgs), 'instantiate', '_contract_address')
}

/** Puts the fixtures on the chain, and gives for each the one message of a proposal. */
export async function proposalsFor({ deployer, member, dao, token }: World, fixtures: Fixture[]) {
  const contracts = await deploy(deployer, fixtures, dao.core)
  const coins = (amount?: string) => (amount ? [{ denom: 'ucosm', amount }] : [])
  const funding = fixtures.flatMap(({ holds }, index) =>
    holds ? [msgSend(deployer, contracts[index], coins(holds))] : [],
  )
  if (funding.length > 0) await transact(deployer, funding)
  const allowances = fixtures.flatMap(({ mayTake: amount }, index) =>
    amount ? [wasmExecute(token, { increase_allowance: { spender: contracts[index], amount } })] : [],
  )
  if (allowances.length > 0) await passProposal(member, dao, allowances)
  return fixtures.map(({ method, funds }, index) => [wasmExecute(contracts[index], method, coins(funds))])
}
