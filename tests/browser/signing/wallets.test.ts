import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { QueryAccountResponse } from 'cosmjs-types/cosmos/auth/v1beta1/query'
import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { createFakeWallet } from '../../support/fakeWallet'
import { startFaultProxy } from '../../support/faultProxy'
import { createMembersDao, propose, testChain } from '../../support/testChain'
import { connectedAs, connectWith } from '../support/extension'
import { box, button, daoRoute, submit } from '../support/member'

describeInBrowser('browser wallets', () => {
  test('Keplr, a wallet from the config and Cosmostation vote, and power and vote follow a switch and a reload', async () => {
    const chain = await testChain()
    const voters = await chain.newAccounts(5)
    const members = voters.map(({ address }, index) => ({
      addr: address,
      weight: [11, 12, 13, 14, 90][index],
    }))
    const dao = await createMembersDao(voters[0], chain.codeIds, { members })
    const id = await propose(voters[0], dao)
    const keplr = createFakeWallet(voters[0], { unknownChain: true })
    const other = createFakeWallet(voters[1], { aminoOnly: true }, 'other')
    const cosmostation = createFakeWallet(voters[2], {}, 'cosmostation')
    const { chainId } = chain.config
    const wallets = [{ id: 'other', name: 'Other', provider: 'other' }]
    const page = await openApp(
      { chains: [chain.config], wallets },
      daoRoute(chainId, dao.core, `/proposals/A${id}`),
      {
        prepare: (blank) =>
          Promise.all([keplr, other, cosmostation].map((wallet) => wallet.injectInto(blank))),
      },
    )

    for (const [walletId, power, choice] of [
      ['keplr', 11, 'yes'],
      ['other', 12, 'no'],
      ['cosmostation', 13, 'yes'],
    ]) {
      await connectWith(page, walletId)
      await page.getByText(`Your voting power is ${power}`).waitFor()
      await button(page, `Vote ${choice}`).click()
      await page.getByText(`Your vote: ${choice}`).waitFor()
    }
    expect(keplr.suggestions).toMatchObject([{ chainId, bech32Config: { bech32PrefixAccAddr: 'wasm' } }])
    expect([keplr, other, cosmostation].map((wallet) => wallet.signRequests)).toEqual([
      ['direct'],
      ['amino'],
      ['direct'],
    ])
    const { proposal } = await chain.client.queryContractSmart(dao.proposalModule, {
      proposal: { proposal_id: id },
    })
    expect(proposal.votes).toEqual({ yes: '24', no: '12', abstain: '0' })

    await cosmostation.switchTo(voters[3])
    await page.getByText('Your voting power is 14').waitFor()
    expect(await page.getByText('Your vote:').count()).toBe(0)
    await cosmostation.switchTo(voters[1])
    await page.getByText('Your vote: No').waitFor()

    await page.reload()
    await connectedAs(page, voters[1])
    await page.getByText('Your vote: No').waitFor()

    await connectWith(page, '')
    await page.reload()
    await page.getByText('Connect an account at the top of the page to vote').waitFor()
    expect(await box(page, 'Account').inputValue()).toBe('')
  })

  test('a declined proposal keeps its form, and amino then signs the title unchanged', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const wallet = createFakeWallet(member, { aminoOnly: true })
    const route = daoRoute(chain.config.chainId, dao.core, '/proposals/new')
    const page = await openApp({ chains: [chain.config] }, route, { prepare: wallet.injectInto })
    await connectWith(page, 'keplr')
    await connectedAs(page, member)
    await box(page, 'Title').fill('R&D <Q1>')
    await box(page, 'Description').fill('word '.repeat(4_000))
    await button(page, 'Preview').click()
    await page.getByText('too large for a Ledger').waitFor()

    wallet.behaviour.declines = true
    await button(page, 'Sign and submit').click()
    await page.getByText('You declined to sign').waitFor()
    await button(page, 'Back to editing').click()
    expect(await box(page, 'Title').inputValue()).toBe('R&D <Q1>')

    wallet.behaviour.declines = false
    await box(page, 'Description').fill('')
    await button(page, 'Preview').click()
    await submit(page)
    const { proposals } = await chain.client.queryContractSmart(dao.proposalModule, { list_proposals: {} })
    expect(proposals.map(({ proposal }) => proposal.title)).toEqual(['R&D <Q1>'])
  })

  test('a wallet or an account that cannot sign is named on connecting, before any draft', async () => {
    const chain = await testChain()
    const wallet = createFakeWallet(await chain.newAccount(), { algo: 'ethsecp256k1' })
    const node = await startFaultProxy(chain.rpcUrl, {
      rewrite({ params }, { result }) {
        if (!params.path?.endsWith('/Account')) return
        const answer = QueryAccountResponse.decode(fromBase64(result.response.value))
        answer.account.typeUrl = '/abstractaccount.v1.AbstractAccount'
        result.response.value = toBase64(QueryAccountResponse.encode(answer).finish())
      },
    })
    const route = daoRoute(chain.config.chainId, chain.membersDao.core)
    const page = await openApp({ chains: [{ ...chain.config, rpc: [node.url], devAccounts: [] }] }, route, {
      prepare: wallet.injectInto,
    })
    const alert = (text) => page.getByRole('alert').getByText(text).waitFor()

    const offered = await box(page, 'Account').locator('option').allTextContents()
    expect(offered).toEqual(['Connect…', 'Keplr', 'Get a wallet…'])
    await box(page, 'Account').selectOption({ label: 'Get a wallet…' })
    await page.getByText('On a phone').waitFor()
    await page.getByRole('link', { name: 'Get Keplr' }).waitFor()
    await connectWith(page, 'keplr')
    await alert('a key of the type ethsecp256k1')
    wallet.behaviour.algo = 'secp256k1'
    await connectWith(page, 'keplr')
    await alert('cannot sign for this account, whose type is /abstractaccount.v1.AbstractAccount')
    expect(wallet.signRequests).toEqual([])
  })
})
