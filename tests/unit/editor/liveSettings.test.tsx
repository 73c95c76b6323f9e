// @vitest-environment happy-dom
import { cleanup } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { ADDRESSES, adminCall, call, firstSettings, openEditor, updatesIn } from './editorPage'

afterEach(cleanup)
vi.mock('../../../src/actions/treasury/burn/Component', () => ({ BurnComponent: () => JSON.parse('{') }))

const STRANGER = exampleAddress('wasm', 9)

async function drafting(action, typed, settings = firstSettings()) {
  const page = await openEditor(settings)
  await page.add(action)
  for (const [name, value] of Object.entries(typed)) await page.type(`0.data.${name}`, value)
  return { page, settings }
}

test('a deposit that the author left alone follows the chain to another token', async () => {
  const { page, settings } = await drafting({ key: 'proposingTerms' }, { 'submission_policy.kind': 'anyone' })
  const deposit = { denom: { native: 'agov' }, amount: '500000000000' }
  await page.reload(() => Object.assign(settings.terms.deposit_info, deposit))
  expect(page.box('0.data.deposit_info.amount').value).toBe('500')
  expect(page.updates()).toMatchObject([
    {
      deposit_info: { ...deposit, denom: { token: { denom: deposit.denom } } },
      submission_policy: { anyone: {} },
    },
  ])
})

test('the quorum follows the chain beside a changed share of yes votes', async () => {
  const { page, settings } = await drafting({ key: 'proposalConfig' }, { 'threshold.share.percent': '60' })
  await page.reload(() => (settings.rules.threshold.threshold_quorum.quorum.percent = '0.35'))
  expect(page.updates()[0].threshold.threshold_quorum).toEqual({
    threshold: { percent: '0.6' },
    quorum: { percent: '0.35' },
  })
})

test('an unstaking period leaves a new owner in place', async () => {
  const { page, settings } = await drafting({ key: 'unstakingPeriod' }, { duration: '3' })
  await page.reload(() => (settings.staking.owner = STRANGER))
  expect(page.updates()).toEqual([{ duration: { time: 3 * 86_400 }, owner: STRANGER }])
})

test('a config with a field that Docket does not know follows the chain after a reload', async () => {
  const settings = firstSettings()
  settings.info.motto = 'Old'
  const { page } = await drafting({ key: 'updateInfo' }, { name: 'Mine' }, settings)
  await page.reload(() => Object.assign(settings.info, { motto: 'New', description: 'Newer' }))
  expect(page.updates()).toEqual([{ ...settings.info, name: 'Mine' }])
})

test('kept values that do not give the message are ignored', async () => {
  const { info } = firstSettings()
  const msgs = [call(ADDRESSES.info, { update_config: { config: { ...info, motto: 'Shown' } } })]
  const values = { ...info, others: '{"motto":"Hidden"}' }
  const page = await openEditor(undefined, { msgs, bases: [{ at: 0, key: 'updateInfo', data: { values } }] })
  expect([page.cards()[0].dataset.action, page.draft().msgs]).toEqual(['execute', msgs])
})

test('settings inside an admin call follow the chain after a reload', async () => {
  const { page, settings } = await drafting(adminCall('updateInfo'), { 'nested.actions.0.data.name': 'Mine' })
  await page.reload(() => (settings.subInfo.description = 'Newer'))
  expect(page.updates()).toEqual([[{ ...settings.subInfo, name: 'Mine' }]])
})

test('a copy keeps the change of a card that is removed', async () => {
  const { page } = await drafting({ key: 'updateInfo' }, { name: 'Mine' })
  await page.press('Duplicate', 0)
  await page.press('Remove action', 0)
  expect(page.updates()).toMatchObject([{ name: 'Mine' }])
})

test('the card says when the author’s value replaces a newer one, also after a reload', async () => {
  const { page, settings } = await drafting({ key: 'updateInfo' }, { name: 'Mine' })
  settings.info.name = 'Theirs'
  await page.follow()
  await page.reload()
  expect(page.cards()[0].textContent).toContain('Changed both on chain and by you: Name.')
})

test('signing reads the chain again, and the preview shows what it gives', async () => {
  const { page, settings } = await drafting({ key: 'proposalConfig' }, { max_voting_period: '9' })
  await page.preview()
  settings.rules.threshold.threshold_quorum.quorum.percent = '0.35'
  const [msgs] = await page.reread()
  expect(updatesIn(msgs)).toMatchObject([
    { threshold: settings.rules.threshold, max_voting_period: { time: 9 * 86_400 } },
  ])
  expect(page.previewed()).toEqual(msgs)
})

test('settings that cannot be read hold back signing and Preview, and lose nothing', async () => {
  const { page, settings } = await drafting({ key: 'proposalConfig' }, { max_voting_period: '9' })
  const msgs = await page.preview()
  delete settings.rules
  await expect(page.reread()).rejects.toThrow()
  await page.reload()
  expect([await page.preview(), page.draft().msgs]).toEqual([undefined, msgs])
})

test('an edited action that the new sender lacks is held back, and its original is not saved in its place', async () => {
  const { page } = await drafting(adminCall('updateInfo'), {})
  await page.reload()
  await page.type('0.data.nested.actions.0.data.name', 'Edited')
  expect(await page.preview()).toHaveLength(1)
  await page.type('0.data.dao', STRANGER)
  expect(await page.preview()).toBeUndefined()
  expect(page.draft()).toMatchObject({
    msgs: [],
    unfinished: [{ data: { nested: { msgs: null, actions: [{ data: { name: 'Edited' } }] } } }],
  })
})

test('an imported action whose card crashes is held back, and kept as it came', async () => {
  const msgs = [{ bank: { burn: { amount: [{ denom: 'ucosm', amount: '5' }] } } }]
  const page = await openEditor(undefined, { msgs })
  expect(page.cards()[0].textContent).toContain('could not be shown')
  expect([await page.preview(), page.draft().msgs]).toEqual([undefined, msgs])
})

test('the check after a signature does not reopen a preview that was closed meanwhile', async () => {
  const page = await openEditor()
  await page.add({ key: 'updateInfo' })
  expect(await page.preview()).toHaveLength(1)
  page.closePreview()
  await page.reread()
  expect(page.previewed()).toBeUndefined()
})
