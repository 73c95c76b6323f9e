import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { CosmWasmClient } from '@cosmjs/cosmwasm-stargate'
import { expect, test } from 'vitest'
import { tempDir } from '../../cli/fixtures'
import { describeInBrowser, openUrl } from '../../support/browser'
import { startCommand } from '../../support/startCommand'
import { addAction, box, button, cardKeys, clickUntilStatus, submit, textOf } from '../support/member'

const COMMAND = join(process.cwd(), 'scripts/cw-docket.js')

describeInBrowser('a plain npm start', () => {
  test('has a DAO that executes a proposal with each example plugin', { timeout: 400_000 }, async () => {
    // An empty cache, as on a machine that has built nothing.
    const url = await startCommand(process.execPath, [COMMAND, '--port', '0'], {
      env: { DOCKET_CACHE: tempDir() },
    })
    const [chain] = (await (await fetch(`${url}config.json`)).json()).chains
    const client = await CosmWasmClient.connect(chain.rpc[0])
    const dao = chain.daos.at(-1)
    const at = Object.fromEntries(await client.queryContractSmart(dao, { list_items: {} }))
    const ask = (key, query) => client.queryContractSmart(at[key], { [query]: {} })

    const page = await openUrl(url)
    await page.getByRole('link', { name: 'Example Works' }).click()
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'Epochs' })))
      .toMatch(/hooks.*Epoch 1 .*clock.*Epoch 5\d /)
    await page.locator('[data-proposal=A8]').getByText('Buy an NFT').waitFor()
    await page.getByRole('link', { name: 'New proposal' }).first().click()
    await box(page, 'Account').selectOption({ label: 'Member 1' })
    const member = await page.locator('[data-account]').getAttribute('data-account')
    await box(page, 'Title').fill('Use every example')

    async function add(label, item, operation?) {
      const card = await addAction(page, label)
      const picker = box(card, 'Noted by this DAO')
      await picker.selectOption({ label: await picker.locator('option', { hasText: item }).textContent() })
      if (operation) await box(card, 'Operation').selectOption(operation)
      return card
    }
    await add('Counter', 'counter')
    await box(await add('Admin list', 'admin_list'), 'Address').fill(member)
    const name = await add('Name service', 'name_service')
    await box(name, 'Name').fill('second.dao')
    await button(name, 'Pay this price').click()
    const clock = await add('Epoch manager', 'clock')
    await box(clock, 'Duration, in seconds').fill('86400')
    await box(clock, 'Genesis, in seconds since 1970').fill('1700000000')
    await add('Epoch manager', 'hooks', 'create')
    await (await add('Buy an NFT', 'nft_minter')).getByText('99 of 100').waitFor()
    await box(await add('Contract ownership', 'ownable'), 'New owner').fill(dao)

    // The new admin is the one risk, and the plugin's own facts bring it up.
    await button(page, 'Preview').click()
    await submit(page, 'roleGranted')
    const keys = ['counter', 'adminList', 'nameService', 'epochManager', 'epochManager', 'buyNft', 'ownable']
    await expect.poll(() => cardKeys(page)).toEqual(keys)
    expect(await page.locator('article [data-plugin]').count()).toBe(keys.length)
    expect(await page.locator('[data-unshown], [data-warning=pluginFailed]').count()).toBe(0)
    await page.locator('[data-rehearsal=confirmed]').waitFor()
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [COMMAND, 'review', page.url(), '--json'],
      { cwd: tempDir() },
    ).catch((risk) => risk)
    const { cards, warnings, gaps } = JSON.parse(stdout)
    expect(cards.map(({ reading }) => reading.key)).toEqual(keys)
    expect([...gaps, ...warnings.filter(({ severity }) => severity === 'danger')]).toMatchObject([
      { code: 'roleGranted' },
    ])

    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed', 'roleGranted')
    expect(await ask('counter', 'get_count')).toEqual({ count: 8 })
    expect((await ask('admin_list', 'admins_list')).admins).toContain(member)
    expect(
      await client.queryContractSmart(at.name_service, { resolve_record: { name: 'second.dao' } }),
    ).toEqual({ address: dao })
    expect((await ask('epoch_manager:clock', 'config')).epoch_config.duration).toBe('86400')
    expect((await ask('epoch_manager:hooks', 'current_epoch')).epoch.id).toBe(2)
    expect((await ask('nft_minter', 'get_config')).unused_token_id).toBe(2)
    expect((await ask('ownable', 'ownership')).pending_owner).toBe(dao)
    await page.getByRole('link', { name: '6 plugins' }).click()
    await page.getByRole('region', { name: 'counter' }).waitFor()
  })
})
