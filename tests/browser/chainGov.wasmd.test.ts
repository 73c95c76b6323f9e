import { MsgCommunityPoolSpend } from 'cosmjs-types/cosmos/protocolpool/v1/tx'
import { MsgCancelProposal } from 'cosmjs-types/cosmos/gov/v1/tx'
import { MsgSoftwareUpgrade } from 'cosmjs-types/cosmos/upgrade/v1beta1/tx'
import { MsgCreateVestingAccount } from 'cosmjs-types/cosmos/vesting/v1beta1/tx'
import { MsgUpdateParams } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { MsgUpdateParams as UnknownToDocket } from 'cosmjs-types/ibc/applications/interchain_accounts/host/v1/tx'
import { expect, onTestFinished, test } from 'vitest'
import es from '../../locales/es'
import { connect } from '../../src/core/chain/rpc/connect'
import { exampleAddress } from '../../src/core/cosmos/address'
import { cosmosMsgToProto } from '../../src/core/cosmos/cosmosMsgToProto'
import { queryPeriodMark } from '../../src/core/gov/queryChainProposals'
import { STAKING_DENOM } from '../../src/devnet/seed/devChain'
import { eventValues } from '../../src/devnet/seed/signer'
import { countCalls } from '../bench/countCalls'
import { describeInBrowser, openApp } from '../support/browser'
import { startFaultProxy } from '../support/faultProxy'
import { GOV, govMsg, govVoter } from '../support/govProposals'
import { createMembersDao, testChain, wasmExecute } from '../support/testChain'
import { accessibilityFaults } from './support/accessibility'
import { heldClock } from './support/heldClock'
import { box, button, cardKeys, connectAs, daoRoute, textOf } from './support/member'

const [THIEF, GRANTEE] = [exampleAddress('wasm', 92), exampleAddress('wasm', 93)]
const seize = (contract) => ({ wasm: { update_admin: { contract_addr: contract, admin: THIEF } } })
const grant = govMsg(MsgCommunityPoolSpend, {
  authority: GOV,
  recipient: GRANTEE,
  amount: [{ denom: STAKING_DENOM, amount: '1' }],
})
/** Those of `ids` that have a row. Other files' proposals are on this chain too. */
async function listed(page, ids) {
  const rows = page.locator('[data-gov-proposal]')
  const shown = await rows.evaluateAll((all) => all.map((row) => row.dataset.govProposal))
  return ids.filter((id) => shown.includes(id))
}

describeInBrowser('the chain’s governance', () => {
  let prepared
  const setUp = () =>
    (prepared ??= (async () => {
      const chain = await testChain()
      const [gov, member] = await Promise.all([govVoter(), chain.newAccount()])
      const dao = await createMembersDao(member, chain.codeIds)
      const config = chain.configFor([gov.account], [dao.core])
      return { chain, gov, member, dao, config, govRoute: `#/${config.chainId}/gov` }
    })())

  test('a seizure is a risk in its victim’s inbox, a member votes on it, and its page gives the outcome', async () => {
    const { gov, dao, config, govRoute } = await setUp()
    const seizure = await gov.submit({ title: 'Research', msgs: [seize(dao.group)] })
    const harmless = await gov.submit({ title: 'A grant', msgs: [grant] })
    const page = await openApp({ chains: [config] }, '#/inbox')
    const base = page.url().split('#')[0]
    const check = async (name) => expect.soft(await accessibilityFaults(page), name).toEqual([])
    const row = page.locator(`[data-gov-proposal="${seizure}"]`)

    await row.locator('[data-verdict=risk]').waitFor()
    await page.getByText("Looking at the chain's own proposals").waitFor({ state: 'detached' })
    expect(await listed(page, [seizure, harmless])).toEqual([seizure])
    await check('inbox')
    await page.getByRole('link', { name: 'Chain governance' }).click()
    await page.locator(`[data-gov-proposal="${harmless}"]`).getByText('Spend from community pool').waitFor()
    await check('list')
    await page.goto(base + daoRoute(config.chainId, dao.core))
    await page.getByRole('heading', { name: 'This touches your DAO' }).waitFor()
    await row.getByRole('link').click()
    await page.locator('[data-touches=yes]').waitFor()
    await page.locator('[data-action=updateAdmin] [data-warning=adminChange]').waitFor()
    await connectAs(page, gov.account)

    // The page follows the proposal into its vote, which lasts a minute.
    await gov.open([seizure], null)
    await button(page, 'Vote no with veto').click()
    await page.getByText('Your vote: No with veto').waitFor()
    await page.getByText('It is vetoed if voting ends now.').waitFor()
    await box(page, "The DAO's vote").selectOption('No')
    await button(page, "Draft the DAO's vote").click()
    await expect.poll(() => cardKeys(page)).toEqual(['govVote'])
    expect(await box(page, 'Proposal number').inputValue()).toBe(seizure)
    await page.goBack()
    await page.locator('[data-touches=yes]').waitFor()
    await check('proposal')

    const pause = wasmExecute(dao.core, { pause: { duration: { time: 5 } } })
    const failing = await gov.submit({ title: 'Tidy up', msgs: [seize(dao.group), pause], expedited: true })
    await gov.pass([failing])
    await page.goto(`${base}${govRoute}/${failing}`)
    await expect
      .poll(() => textOf(page.locator('[data-gov-outcome=failed]')))
      .toMatch(/Unauthorized.*Action that failed 2/)
    await check('failed')

    // It is never voted on, since it would change the chain under the other files.
    const amount = [{ denom: 'ucosm', amount: '5000000' }]
    const msgs = [
      govMsg(MsgUpdateParams, {
        authority: GOV,
        params: { codeUploadAccess: { permission: 1 }, instantiateDefaultPermission: 3 },
      }),
      govMsg(UnknownToDocket, { signer: GOV, params: { hostEnabled: true } }),
      govMsg(MsgCreateVestingAccount, { fromAddress: GOV, toAddress: THIEF, amount, endTime: 2000000000n }),
      govMsg(MsgSoftwareUpgrade, {
        authority: GOV,
        plan: { name: 'v2', height: 900000000n, time: { seconds: -62135596800n } },
      }),
    ]
    await page.goto(`${base}${govRoute}/${await gov.submit({ title: 'Housekeeping', msgs })}`)
    await expect
      .poll(() => cardKeys(page))
      .toEqual(['updateParams', 'custom', 'vestingAccount', 'chainUpgrade'])
    await page.locator('[data-action=custom] [data-warning=unreadableMessage]').waitFor()
    expect(await textOf(page.locator('[data-action=updateParams] .changes tbody'))).toMatch(
      /^wasm › code_upload_access › permission ACCESS_TYPE_EVERYBODY ACCESS_TYPE_NOBODY$/,
    )
    await check('cards')
    await page.goto(`${base}${govRoute}/0x1`)
    await page.getByText('The chain has no proposal 0x1.').waitFor()

    await page.goto(`${base}${govRoute}/${seizure}`)
    await page.getByText('Too many votes were vetoes.').waitFor({ timeout: 90_000 })
    await expect.poll(() => textOf(page.getByRole('region', { name: 'Votes' }))).toContain('No with veto')
    await box(page, 'Language').selectOption('es')
    await page.getByText(es.chainGov.outcome.veto).waitFor()
    expect(await textOf(page.locator('main'))).not.toContain('chainGov.')
    await check('rejected, in Spanish')
  }, 300_000)

  test('an inbox with 100 open ones reviews only what may touch us, idles within 40 calls, and says when it cannot look', async () => {
    const { chain, gov, dao, config, govRoute } = await setUp()
    const { client } = gov.account
    const send = (messages) => client.signAndBroadcast(gov.address, messages, 1.5)
    const proposal = (msg) => ({
      typeUrl: '/cosmos.gov.v1.MsgSubmitProposal',
      value: {
        messages: [cosmosMsgToProto(msg, GOV)],
        initialDeposit: [{ denom: STAKING_DENOM, amount: '100000' }],
        proposer: gov.address,
        title: 'One of many',
        summary: 'One of many',
      },
    })
    const tx = await send([seize(dao.group), ...Array(99).fill(grant)].map(proposal))
    const ids = eventValues(tx, 'submit_proposal', 'proposal_id')
    expect(ids).toHaveLength(100)
    // Other files list the chain's proposals too.
    client.registry.register(MsgCancelProposal.typeUrl, MsgCancelProposal)
    const cancel = (id) => ({
      typeUrl: MsgCancelProposal.typeUrl,
      value: { proposalId: BigInt(id), proposer: gov.address },
    })
    onTestFinished(() => send(ids.map(cancel)))

    const proxy = await startFaultProxy(chain.rpcUrl)
    const asksAbout = (address) =>
      proxy.calls('abci_query').some(({ params }) => Buffer.from(params.data, 'hex').includes(address))
    let calls
    const page = await openApp({ chains: [{ ...config, rpc: [proxy.url] }] }, '#/inbox', {
      async prepare(page) {
        calls = countCalls(page, proxy.url)
        await page.clock.install()
      },
    })
    const { hold, run } = heldClock(page, calls)
    await page.locator(`[data-gov-proposal="${ids[0]}"] [data-verdict=risk]`).waitFor()
    await hold(page.getByText("Looking at the chain's own proposals").waitFor({ state: 'detached' }))
    expect(await listed(page, ids)).toEqual([ids[0]])
    expect(asksAbout(GRANTEE)).toBe(false)

    // A minute in which another file's proposal comes or goes is not idle.
    const rpc = connect(chain.config)
    const marks = async () =>
      `${await queryPeriodMark(rpc, 'deposit')} ${await queryPeriodMark(rpc, 'voting')}`
    let idle
    for (let tries = 0; tries < 8 && idle === undefined; tries++) {
      const before = await marks()
      await page.clock.resume()
      await hold(run(7))
      await run(60)
      const count = calls.take()
      if (count <= 40 || (await marks()) === before) idle = count
    }
    expect(idle).toBeGreaterThan(0)
    expect(idle).toBeLessThanOrEqual(40)
    await page.clock.resume()

    // A review of one of the others would have asked about its payee.
    await page.goto(`${page.url().split('#')[0]}${govRoute}/${ids[1]}`)
    await expect.poll(() => asksAbout(GRANTEE)).toBe(true)

    proxy.rules.rewrite = ({ params }) =>
      params?.path === '/cosmos.gov.v1.Query/Proposals'
        ? { result: { response: { code: 1, log: 'out of order', value: '', height: '0' } } }
        : undefined
    await page.getByRole('link', { name: 'Inbox' }).click()
    await expect
      .poll(() => textOf(page.locator('[data-warning=chainProposalsUnread]')))
      .toContain('out of order')
    expect(await textOf(page.locator('main'))).not.toContain('Nothing is waiting')
  }, 300_000)
})
