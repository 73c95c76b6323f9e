import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { SimulateResponse } from 'cosmjs-types/cosmos/tx/v1beta1/service'
import { expect, test } from 'vitest'
import { indexingOff, isSimulation, nodeRefusal } from '../../chain/client/setup'
import { describeInBrowser, openApp } from '../../support/browser'
import { createFakeWallet } from '../../support/fakeWallet'
import { startFaultProxy } from '../../support/faultProxy'
import { bankSend, createMembersDao, execute, propose, testChain, vote } from '../../support/testChain'
import { connectedAs, connectWith } from '../support/extension'
import { box, button, cardKeys, daoRoute } from '../support/member'

describeInBrowser('faulty nodes', () => {
  test('the connection state shows failover, trouble, lag and recovery', async () => {
    const { config, rpcUrl, membersDao } = await testChain()
    const otherChain = await startFaultProxy(rpcUrl, {
      rewrite({ method }, { result }) {
        if (method === 'status') result.node_info.network = 'other-1'
      },
    })
    const [first, second] = [await startFaultProxy(rpcUrl), await startFaultProxy(rpcUrl)]
    const rpc = [otherChain.url, first.url, second.url]
    const page = await openApp({ chains: [{ ...config, rpc }] }, daoRoute(config.chainId, membersDao.core))
    const badge = page.locator('[data-connection]')
    const connectedTo = (node) => page.locator(`[data-connection="connected"][title="${node.url}"]`).waitFor()
    await page.getByRole('heading', { name: 'Builders Guild' }).waitFor()
    await connectedTo(first)

    first.rules.fault = () => 500
    await connectedTo(second)

    second.rules.fault = () => 429
    await badge.getByText('Retrying').waitFor()
    await badge.getByText(/Offline: .*HTTP/).waitFor({ timeout: 90_000 })
    await badge.getByRole('link', { name: 'Use your own node' }).waitFor()
    expect(await page.getByRole('heading', { name: 'Builders Guild' }).isVisible()).toBe(true)

    second.rules.rewrite = ({ method }, { result }) => {
      if (method === 'status') result.sync_info.catching_up = true
    }
    second.rules.fault = undefined
    await badge.getByText('Node is behind: The node is still catching up').waitFor()
    second.rules.rewrite = undefined
    await connectedTo(second)
  })

  test('with blocks pruned and no index a proposal reads, its date and hash marked unavailable', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const id = await propose(member, dao, { msgs: [bankSend(member.address, '5', 'ucosm')] })
    await vote(member, dao, id)
    await execute(member, dao, id)
    const node = await startFaultProxy(chain.rpcUrl, {
      rewrite: (call, answer) =>
        ['header', 'block'].includes(call.method)
          ? nodeRefusal('height 2 is not available, lowest height is 900')
          : indexingOff(call, answer),
    })
    const route = daoRoute(chain.config.chainId, dao.core, `/proposals/A${id}`)
    const page = await openApp({ chains: [{ ...chain.config, rpc: [node.url] }] }, route)
    await page.getByText('(date unavailable)').waitFor()
    await page.getByText('The transaction is unavailable').waitFor()
    await expect.poll(() => cardKeys(page)).toEqual(['spend'])
  })

  test('a transaction that ran out of gas offers a retry, which succeeds', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const node = await startFaultProxy(chain.rpcUrl, {
      rewrite(call, { result }) {
        if (!isSimulation(call) || !result.response.value) return
        const response = SimulateResponse.decode(fromBase64(result.response.value))
        response.gasInfo.gasUsed = (response.gasInfo.gasUsed * 45n) / 100n
        result.response.value = toBase64(SimulateResponse.encode(response).finish())
      },
    })
    const wallet = createFakeWallet(member)
    const route = daoRoute(chain.config.chainId, dao.core, '/proposals/new')
    const page = await openApp({ chains: [{ ...chain.config, rpc: [node.url] }] }, route, {
      prepare: wallet.injectInto,
    })
    await connectWith(page, 'keplr')
    await connectedAs(page, member)
    await box(page, 'Title').fill('Long')
    await box(page, 'Description').fill('word '.repeat(2_000))
    await button(page, 'Preview').click()
    await button(page, 'Sign and submit').click()
    await page.getByText(/only its fee was paid: .*out of gas/).waitFor()
    expect(wallet.signRequests).toHaveLength(1)

    await button(page, 'Try again with more gas').click()
    await page.waitForURL(/proposals\/A1$/)
    expect(await chain.client.queryContractSmart(dao.proposalModule, { proposal_count: {} })).toBe(1)
  })
})
