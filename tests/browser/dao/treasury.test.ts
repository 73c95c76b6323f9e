import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { createToken } from '../../../src/devnet/seed/contracts'
import { bankSend, msgExecute } from '../../../src/devnet/seed/messages'
import { execute, propose, vote } from '../../../src/devnet/seed/proposals'
import { transact } from '../../../src/devnet/seed/signer'
import { describeInBrowser, openApp } from '../../support/browser'
import { daoOf } from '../support/daoOf'
import { downloaded } from '../support/drafts'
import { button, link, region, textOf } from '../support/member'

const PAYEE = exampleAddress('wasm', 41)

describeInBrowser('the treasury', () => {
  test('the treasury folds spam, survives a broken token, and admits what its node lacks', async () => {
    const {
      chain,
      accounts: [ann],
      dao,
      config,
      route,
    } = await daoOf([1])
    const tokens = []
    for (const symbol of ['AAA', 'BBB', 'CCC', 'DDD', 'EEE', 'FFF']) {
      tokens.push(
        await createToken(ann, chain.codeIds, {
          symbol,
          balances: [{ address: ann.address, amount: '9000000' }],
        }),
      )
    }
    const [broken, gift] = tokens
    await transact(ann, [
      msgExecute(ann, broken, { send: { contract: dao.core, amount: '1', msg: '' } }),
      ...tokens
        .slice(1)
        .map((token) => msgExecute(ann, token, { transfer: { recipient: dao.core, amount: '5000000' } })),
    ])

    let hasIndex = true
    const answerTo = ({ method, params }) => {
      if (method === 'tx_search' && !hasIndex)
        return {
          error: { code: -32603, message: 'Internal error', data: 'transaction indexing is disabled' },
        }
      if (!params.path?.endsWith('SmartContractState') || !Buffer.from(params.data, 'hex').includes(broken))
        return undefined
      return {
        result: {
          response: {
            code: 0,
            height: params.height ?? '0',
            value: Buffer.from('\n\x02{{').toString('base64'),
          },
        },
      }
    }
    const prepare = (page) =>
      page.route(`${chain.rpcUrl}/**`, async (request) => {
        const calls = [request.request().postDataJSON()].flat()
        const response = await request.fetch()
        const answers = [await response.json()].flat().map((answer) => {
          const own = answerTo(calls.find(({ id }) => id === answer.id))
          return own ? { jsonrpc: '2.0', id: answer.id, ...own } : answer
        })
        await request.fulfill({ response, json: answers.length === 1 ? answers[0] : answers })
      })
    const page = await openApp({ chains: [config] }, route(), { prepare })
    await expect.poll(() => textOf(region(page, 'Treasury'))).toMatch(/1,000 COSM .*gives no balance/)

    await link(page, 'Treasury').click()
    await page.getByText('6 unknown tokens').click()
    const row = (token) => page.locator(`[data-token="${token}"]`)
    await row(broken).getByText('gives no balance').waitFor()
    await row(gift).getByText('unverified').waitFor()
    await button(row(gift), 'Accept').click()
    await expect.poll(() => textOf(row(gift))).toBe('5 BBB Stop accepting')
    await page.locator('[data-reconciled=true]').waitFor()

    hasIndex = false
    await vote(ann, dao, await propose(ann, dao, { msgs: [bankSend(PAYEE, '250000000', 'ucosm')] }))
    await execute(ann, dao, 1)
    await page.reload()
    await page.getByText('keeps no index').waitFor()
    expect(await textOf(page.locator('[data-warning=unexplained]'))).toContain('−250 COSM')
    expect(await downloaded(page, 'Export ledger (CSV)')).toContain(
      ',,unexplained,out,250,COSM,250000000,ucosm',
    )
    await page.unrouteAll({ behavior: 'ignoreErrors' })
  })
})
