import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { buildExchange } from '../../support/exchange'
import { daoRoute, textOf } from '../support/member'

/** It asks the locker, fails on the order book with an amount that is no amount, and does not know the farm. */
const plugin = ({ locker, orderBook, token }) => `
import { smartQuerySelector } from 'cw-docket'
import { constSelector, useRecoilValue } from 'recoil'
export default {
  name: 'locks',
  apiVersion: 3,
  usePositionWorth({ dao, contract }) {
    const query = { reward_info: { staker_addr: dao } }
    const answer = useRecoilValue(
      contract === '${locker}' ? smartQuerySelector({ contractAddress: contract, query }) : constSelector(null),
    )
    const token = { type: 'cw20', denom: '${token}' }
    if (contract === '${orderBook}') return [{ token, amount: 1.5 }]
    return answer?.reward_infos.map(({ bond_amount }) => ({ token, amount: bond_amount }))
  },
}`

describeInBrowser('positions in the treasury', () => {
  test('each says what went in, and only a plugin says what it is worth', async () => {
    const { chain, dao, contracts, takePositions } = await buildExchange()
    await takePositions()
    const config = { chains: [chain.config], plugins: ['locks.js'] }
    const page = await openApp(config, daoRoute(chain.config.chainId, dao.core, '/treasury'), {
      prepare: (page) =>
        page.route('**/locks.js', (route) =>
          route.fulfill({ contentType: 'text/javascript', body: plugin(contracts) }),
        ),
    })
    const shows = (selector) => expect.poll(() => textOf(page.locator(selector)), { timeout: 60_000 })
    const position = (name) => `[data-position="${contracts[name]}"]`

    await shows(position('locker')).toMatch(/Worth 7,000 DEX .*Valued by the plugin locks Put in 7,000 DEX/)
    await shows(position('orderBook')).toMatch(/The plugin locks could not value this.*Put in 100 COSM/)
    await shows(position('farm')).toMatch(/Put in 4,000 uLP/)
    expect(await textOf(page.locator(position('farm')))).not.toContain('Worth')
    await shows(`[data-funds="${contracts.wallet}"]`).toContain('500 COSM')
    await shows(`.balance[data-token="${contracts.lpToken}"]`).toContain('For COSM + DEX')
  }, 300_000)
})
