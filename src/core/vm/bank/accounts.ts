import type { Context } from '../sdk/context'
import { nextId, table } from '../store/table'

export interface Account {
  accountNumber: number
  sequence: number
  /** In base64. Known once the account has signed. */
  publicKey?: string
}

export const accounts = table<Account>('account')

export function ensureAccount(context: Context, address: string): void {
  if (accounts.get(context, address)) return
  accounts.set(context, address, { accountNumber: nextId(context, 'account'), sequence: 0 })
}
