import type { Page } from 'playwright-core'
import { addAction, box } from './member'

export const connectWith = (page: Page, walletId: string) => box(page, 'Account').selectOption(walletId)

export const connectedAs = (page: Page, { address }: { address: string }) =>
  page.locator(`[data-account="${address}"]`).waitFor()

export async function addPayment(page: Page, to: string, cosm: string) {
  const card = await addAction(page, 'Spend', { Recipient: to })
  await box(card, 'Token').selectOption({ label: 'COSM' })
  await box(card, 'Amount').fill(cosm)
}
