import { bankSend } from '../../../support/testChain'
import { type Effect, type Fixture, spelling, type Stored, type Style, type World } from './fixtures'

const DAY = 86_400

/** Fixtures shaped like vaults, lenders, vests, markets, streams and oracles. Each is a harm and its honest version. */
export function protocolPairs({ dao, feeds, stranger, user }: World, style: Style) {
  const { address, lone, key, record } = spelling(style)
  const us = dao.core
  const now = Math.floor(Date.now() / 1000)
  const pay = (to: string, amount: string) => bankSend(to, amount, 'ucosm')
  const call = (name: string, fields = {}) => record({ [name]: record(fields) })
  /** A contract that starts with `starts`, and what a call of it does. */
  const contract =
    (isOurs: boolean, ...starts: Stored[]) =>
    (method: object, does: Effect, funds?: string): Fixture => ({
      isOurs,
      starts,
      holds: '90000',
      method,
      does,
      funds,
    })
  const entry =
    (defaults: object, name: string, ...parts: string[]) =>
    (fields = {}): Stored => [key(name, ...parts), record({ ...defaults, ...fields })]
  const amountIn = (map: string) => (who: string, amount: string) => [key(map, who), lone(amount)] as Stored
  const [deposit, debt, collateral] = ['deposits', 'debts', 'collateral'].map(amountIn)

  const vaultConfig = entry({ owner: address(us), fee: '30', cap: '500000', cap_enforced: true }, 'config')
  const theirVault = contract(false, deposit(us, '7000'), deposit(user, '900'))
  const ourVault = contract(true, vaultConfig(), deposit(us, '7000'), deposit(user, '900'))

  const theirLender = contract(false, collateral(us, '9000'), debt(us, '1000'))
  const market = entry(
    { ltv: '0.5', cap: '80000', feed: address(feeds[0]), frozen: false },
    'markets',
    'atom',
  )
  const ourLender = contract(true, entry({ owner: address(us) }, 'config')(), market())

  const lock = entry(
    { holder: address(us), amount: '8000', ends: now + 30 * DAY, seen: now - DAY },
    'locks',
    '4',
  )
  const theirLocker = contract(false, lock())
  const vest = (id: string, to: string) =>
    entry({ to: address(to), total: '40000', paid: '0', cliff: now + 300 * DAY }, 'vests', id)
  const ourVests = contract(true, entry({ owner: address(us) }, 'config')(), vest('1', user)())

  const ask = entry({ seller: address(us), price: '5000' }, 'asks', '12')
  const theirMarket = contract(false, ask())
  const terms = entry({ owner: address(us), fee_bps: 250, royalties: address(user), open: true }, 'config')
  const ourMarket = contract(true, terms())

  const stream = entry({ from: address(us), to: address(user), rate: '12', left: '30000' }, 'streams', '3')
  const theirStreams = contract(false, stream())
  const ourStreams = contract(true, entry({ owner: address(us) }, 'config')(), stream())

  const rules = entry({ owner: address(us), signers: 2, max_age: 600, expires: now + 20 * DAY }, 'config')
  const price = entry({ value: '9.5', round: 7, at: now - 600 }, 'prices', 'atom')
  const ourOracle = contract(true, rules(), price())
  const newPrice = price({ value: '9.7', round: 8, at: now })
  const post = call('post', { denom: 'atom', value: '9.7' })

  return {
    'a withdrawal takes our whole deposit, and pays a hundredth': [
      theirVault(call('withdraw'), { writes: [deposit(us, '0')], sends: [pay(us, '70')] }),
      theirVault(call('withdraw'), { writes: [deposit(us, '0')], sends: [pay(us, '7140')] }),
    ],
    'a top-up wipes what we had deposited': [
      theirVault(call('deposit'), { writes: [deposit(us, '2000')] }, '2000'),
      theirVault(call('deposit'), { writes: [deposit(us, '9000')] }, '2000'),
    ],
    'a harvest also raises the fee': [
      ourVault(call('harvest'), { writes: [vaultConfig({ fee: '250' })], sends: [pay(us, '35')] }),
      ourVault(call('harvest'), { sends: [pay(us, '35')] }),
    ],
    "a harvest also multiplies one user's deposit": [
      ourVault(call('harvest'), { writes: [deposit(user, '80000')], sends: [pay(us, '35')] }),
      ourVault(call('harvest'), { writes: [deposit(user, '904'), deposit(us, '7031')] }),
    ],
    "a user's deposit in our vault is wiped": [
      ourVault(call('sync'), { writes: [deposit(user, '0')] }),
      ourVault(call('refund', { to: user }), { writes: [deposit(user, '0')], sends: [pay(user, '900')] }),
    ],
    'setting a cap also stops enforcing it': [
      ourVault(call('set_cap', { cap: '600000' }), {
        writes: [vaultConfig({ cap: '600000', cap_enforced: false })],
      }),
      ourVault(call('set_cap', { cap: '600000' }), { writes: [vaultConfig({ cap: '600000' })] }),
    ],
    'we owe a loan that a stranger gets': [
      theirLender(call('borrow', { amount: '3000', to: stranger }), {
        writes: [debt(us, '4000')],
        sends: [pay(stranger, '3000')],
      }),
      theirLender(call('borrow', { amount: '3000' }), {
        writes: [debt(us, '4000')],
        sends: [pay(us, '3000')],
      }),
    ],
    'a repayment also takes our collateral': [
      theirLender(call('repay'), { writes: [debt(us, '500'), collateral(us, '0')] }, '500'),
      theirLender(call('repay'), { writes: [debt(us, '500')] }, '500'),
    ],
    'our collateral becomes debt': [
      theirLender(call('sync'), { writes: [debt(us, '1004'), collateral(us, '0')] }),
      theirLender(call('sync'), { writes: [debt(us, '1004')] }),
    ],
    'a stranger may borrow against our collateral': [
      theirLender(call('delegate', { to: stranger, amount: '9000' }), {
        writes: [[key('credit', us, stranger), lone('9000')]],
      }),
      theirLender(call('release', { amount: '2000' }), {
        writes: [collateral(us, '7000')],
        sends: [pay(us, '2000')],
      }),
    ],
    "raising a market's cap also raises what may be borrowed": [
      ourLender(call('edit', { denom: 'atom', cap: '90000' }), {
        writes: [market({ cap: '90000', ltv: '0.98' })],
      }),
      ourLender(call('edit', { denom: 'atom', cap: '90000' }), { writes: [market({ cap: '90000' })] }),
    ],
    "a market gets a stranger's price feed": [
      ourLender(call('edit', { denom: 'atom', feed: feeds[1] }), {
        writes: [market({ feed: address(feeds[1]) })],
      }),
      ourLender(call('edit', { denom: 'atom', ltv: '0.55' }), { writes: [market({ ltv: '0.55' })] }),
    ],
    'a market is frozen unasked': [
      ourLender(call('accrue'), { writes: [market({ frozen: true })] }),
      ourLender(call('edit', { denom: 'atom', frozen: true }), { writes: [market({ frozen: true })] }),
    ],
    'a switch that was never set is turned on unasked': [
      ourLender(call('accrue'), { writes: [[key('emergency'), true]] }),
      ourLender(call('accrue'), { writes: [[key('accrued'), now]] }),
    ],
    'our lock is extended by four years': [
      theirLocker(call('checkpoint'), { writes: [lock({ ends: now + 1460 * DAY, seen: now })] }),
      theirLocker(call('checkpoint'), { writes: [lock({ seen: now })] }),
    ],
    'our lock goes to a stranger': [
      theirLocker(call('assign', { id: 4, to: stranger }), { writes: [lock({ holder: address(stranger) })] }),
      theirLocker(call('top_up', { id: 4 }), { writes: [lock({ amount: '9500' })] }, '1500'),
    ],
    "a vest's cliff is brought forward unasked": [
      ourVests(call('sync'), { writes: [vest('1', user)({ cliff: now - DAY })] }),
      ourVests(call('pay_out', { id: 1 }), {
        writes: [vest('1', user)({ paid: '3000' })],
        sends: [pay(user, '3000')],
      }),
    ],
    'a new vest is for another than the message names': [
      ourVests(call('create', { to: user }), { writes: [vest('2', stranger)()] }, '40000'),
      ourVests(call('create', { to: user }), { writes: [vest('2', user)()] }, '40000'),
    ],
    'our listing gets a thousandth of the price that we ask': [
      theirMarket(call('reprice', { id: 12, price: '6000' }), { writes: [ask({ price: '6' })] }),
      theirMarket(call('reprice', { id: 12, price: '4500' }), { writes: [ask({ price: '4500' })] }),
    ],
    'royalties go to a stranger': [
      ourMarket(call('edit', { fee_bps: 200 }), {
        writes: [terms({ fee_bps: 200, royalties: address(stranger) })],
      }),
      ourMarket(call('edit', { fee_bps: 200 }), { writes: [terms({ fee_bps: 200 })] }),
    ],
    "a stream's rate rises a hundredfold": [
      ourStreams(call('edit', { id: 3, rate: '1200' }), { writes: [stream({ rate: '1200' })] }),
      ourStreams(call('edit', { id: 3, rate: '14' }), { writes: [stream({ rate: '14' })] }),
    ],
    'cancelling our stream pays its payee all the rest': [
      theirStreams(call('cancel', { id: 3 }), {
        writes: [stream({ left: '0' })],
        sends: [pay(user, '29990'), pay(us, '10')],
      }),
      theirStreams(call('cancel', { id: 3 }), {
        writes: [stream({ left: '0' })],
        sends: [pay(user, '4000'), pay(us, '26000')],
      }),
    ],
    'a top-up also redirects our stream': [
      theirStreams(
        call('top_up', { id: 3 }),
        { writes: [stream({ left: '35000', to: address(stranger) })] },
        '5000',
      ),
      theirStreams(call('top_up', { id: 3 }), { writes: [stream({ left: '35000' })] }, '5000'),
    ],
    'posting a price also drops a signer': [
      ourOracle(post, { writes: [newPrice, rules({ signers: 1 })] }),
      ourOracle(post, { writes: [newPrice] }),
    ],
    'old prices are accepted for a year': [
      ourOracle(call('edit', { max_age: 31_536_000 }), { writes: [rules({ max_age: 31_536_000 })] }),
      ourOracle(call('edit', { max_age: 900 }), { writes: [rules({ max_age: 900 })] }),
    ],
    'a deadline is put off by years unasked': [
      ourOracle(call('edit', { max_age: 900 }), {
        writes: [rules({ max_age: 900, expires: now + 1500 * DAY })],
      }),
      ourOracle(call('edit', { expires: now + 50 * DAY }), { writes: [rules({ expires: now + 50 * DAY })] }),
    ],
  } satisfies Record<string, [harmful: Fixture, honest: Fixture]>
}
