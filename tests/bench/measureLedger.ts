import { calculateFee } from '@cosmjs/stargate'
import { TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import type { Page } from 'playwright-core'
import { exampleAddress } from '../../src/core/cosmos/address'
import { createMembersDao } from '../../src/devnet/seed/createMembersDao'
import { GAS_PRICE } from '../../src/devnet/seed/devChain'
import { bankSend, msgSend } from '../../src/devnet/seed/messages'
import { msgExecuteProposal, msgPropose, msgVote } from '../../src/devnet/seed/proposals'
import { transact } from '../../src/devnet/seed/signer'
import type { Figure } from './figures'
import type { Stage } from './stage'

const TRANSFERS = 5_000
/** One transfer in so many is a payment by proposal. The others are deposits. */
const PAYMENT_EVERY = 100

/** A ledger in which each transfer has a block of its own, and so a date of its own. */
export async function measureLedger(stage: Stage): Promise<Figure[]> {
  const url = (await stage.serve()) + stage.daoRoute(await busyDao(stage), '/treasury')
  const today = new Date().toLocaleDateString('en-CA')
  return stage.withPage(async (page) => {
    const first = await callsOfVisit(page, url)
    const second = await callsOfVisit(page, url)
    const period = await callsOfVisit(page, `${url}?from=2020-01-01&to=${today}`)
    return [
      { label: `First rows and totals of ${TRANSFERS} transfers`, value: first, unit: 'calls', atMost: 300 },
      { label: '  second visit', value: second, unit: 'calls' },
      { label: '  a later visit, with a period', value: period, unit: 'calls' },
    ]
  })
}

/** The calls of the whole page, until the totals, the chart and the date of each row on show are there. */
async function callsOfVisit(page: Page, url: string): Promise<number> {
  await page.goto('about:blank')
  let calls = 0
  const count = (request) =>
    (calls += request.method() === 'POST' ? [request.postDataJSON()].flat().length : 0)
  page.on('request', count)
  await page.goto(url)
  const spent = `−${TRANSFERS / PAYMENT_EVERY} COSM`
  await page.locator('[data-total=spending]', { hasText: spent }).waitFor()
  await page.locator('.chart .line').waitFor({ state: 'attached' })
  await page.locator('[data-entry] time').nth(19).waitFor()
  page.off('request', count)
  return calls
}

async function busyDao({ member, codeIds, config }: Stage): Promise<string> {
  const dao = await createMembersDao(member, codeIds)
  const { client, address } = member
  const deposit = [msgSend(member, dao.core, [{ denom: 'ucosm', amount: '1000' }])]
  const fee = calculateFee(200_000, GAS_PRICE)
  for (let id = 1; id <= TRANSFERS / PAYMENT_EVERY; id++) {
    const { accountNumber, sequence } = await client.getSequence(address)
    for (let sent = 0; sent < PAYMENT_EVERY - 1; sent++) {
      const signer = { accountNumber, sequence: sequence + sent, chainId: config.chainId }
      await client.broadcastTxSync(
        TxRaw.encode(await client.sign(address, deposit, fee, '', signer)).finish(),
      )
    }
    const msgs = [bankSend(exampleAddress('wasm', id % 7), '1000000', 'ucosm')]
    await transact(member, [
      msgPropose(member, dao, { msgs }),
      msgVote(member, dao, id, 'yes'),
      msgExecuteProposal(member, dao, id),
    ])
  }
  return dao.core
}
