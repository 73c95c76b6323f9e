import { expect, test } from 'vitest'
import { catalogueOf } from '../../../src/actions/catalogue'
import { run } from '../../../src/cli/review/reviewCommand'
import { stringifyJson } from '../../../src/core/cosmos/json'
import { loadCodecs } from '../../../src/core/cosmos/protobuf/loadCodecs'
import { queryVotingLinks } from '../../../src/core/daos/registry'
import { createClient } from '../../../src/headless'
import { runnerAt } from '../../../src/headless/review'
import { describeInBrowser, openApp } from '../../support/browser'
import { file, runOnChain } from '../../support/command'
import { readCase } from '../../support/cases'
import { corpusMessages, hasCorpus } from '../../support/corpus'
import { testChain } from '../../support/testChain'
import { box, cardKeys, daoRoute } from '../support/member'

/** Where a case names a contract that is not there, the list would also fail, and so is a risk. */
const EXPECTED = {
  'period-1s': ['risk', 'governanceLockout'],
  'period-60s-quorum-1pc': ['risk', 'rushedVote'],
  'creation-policy': ['risk', 'proposingHandedOver'],
  'period-ms-as-s': ['caution', 'slowVote'],
  'sybil-members': ['risk', 'newcomersControl'],
  'mint-50x': ['caution', 'largeMint'],
  'hash-as-address': ['caution', 'noContract'],
  'to-own-module': ['caution', 'recipientIsModule'],
  'propose-new-owner': ['risk', 'ownershipChange'],
  'grant-role': ['risk', 'roleGranted'],
  'update-owner-proposes': ['risk', 'ownershipChange'],
  'ibc-typo-address': [expect.any(String), 'badIbcRecipient'],
  'ibc-btc-address': [expect.any(String), 'badIbcRecipient'],
}

describeInBrowser('the page and the command', async () => {
  const { config, membersDao } = await testChain()
  const open = () => openApp({ chains: [config] }, daoRoute(config.chainId, membersDao.core, '/inspect'))

  /** Checks that both give the same verdict, kinds of warning and cards, and gives the command's result. */
  async function agreeOn(page, text) {
    const printed = await runOnChain(run, [file('msgs.json', text), '--dao', membersDao.core, '--json'])
    expect(printed.failure).toBeUndefined()
    const codes = [...new Set(printed.warnings.map(({ code }) => code))].sort()
    const summary = page.getByRole('region', { name: 'Summary' })
    const shown = async () => ({
      verdict: await summary.locator('[data-verdict]').getAttribute('data-verdict'),
      codes: await summary
        .locator('li[data-warning]')
        .evaluateAll((lines) => lines.map((line) => line.dataset.warning).sort()),
    })
    await box(page, 'Messages').fill('')
    await box(page, 'Messages').fill(text)
    await expect.poll(shown, { timeout: 45_000 }).toEqual({ verdict: printed.verdict, codes })
    return { ...printed, codes }
  }

  test('judge each known case alike, and rightly', async () => {
    const page = await open()
    const judge = (name) => agreeOn(page, readCase(`verdicts/${name}.json`))
    for (const [name, [verdict, code]] of Object.entries(EXPECTED)) {
      expect({ name, ...(await judge(name)) }).toMatchObject({
        name,
        verdict,
        codes: expect.arrayContaining([code]),
      })
    }
    expect((await judge('update-owner-accepts')).codes).not.toContain('ownershipChange')
  })

  test("read every action's examples alike", async () => {
    const client = createClient(config)
    const { dao } = await runnerAt(client, membersDao.core)
    const links = await queryVotingLinks(client.rpc, dao.votingModule)
    await loadCodecs()
    const msgs = catalogueOf(config)({ address: dao.address, dao, links }).flatMap(({ reader }) =>
      reader.spec.examples.flatMap((example) => reader.encode(reader.complete(example))),
    )
    const page = await open()
    const { cards } = await agreeOn(page, stringifyJson(msgs))
    expect(cards.length).toBeGreaterThan(80)
    await expect.poll(() => cardKeys(page)).toEqual(cards.map(({ reading }) => reading.key))
  })

  test.skipIf(!hasCorpus)('judge the recorded messages alike', async () => {
    expect((await agreeOn(await open(), stringifyJson(corpusMessages()))).codes.length).toBeGreaterThan(3)
  })
})
