import { queryToken } from '../../core/chain/tokens'
import { toDecimalText } from '../../core/cosmos/amount'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { revealInvisible } from '../../core/cosmos/invisible'
import { loadCodecs } from '../../core/cosmos/protobuf/loadCodecs'
import { type Token, tokenKey } from '../../core/cosmos/token'
import { paymentsOf, totalsByToken } from '../../core/read/payments'
import type { Connection } from '../../state/connection'
import { toCsv } from './toCsv'

/** Messages, and the cells that say where they are from. */
type PaymentSource = { cells: string[]; msgs: CosmosMsg[] }

/** The names are fixed, in every language, because scripts and the importer read them. */
const COLUMNS = ['recipient', 'amount in base units', 'token', 'readable']

/** Lists payments in a form that the importer reads back exactly. `columns` names each source's `cells`. */
export async function paymentsCsv(
  { rpc, chain }: Pick<Connection, 'rpc' | 'chain'>,
  sources: PaymentSource[],
  columns: string[] = [],
): Promise<string> {
  await loadCodecs()
  const payments = sources.flatMap(({ cells, msgs }) =>
    msgs
      .flatMap(paymentsOf)
      .flatMap((payment) => (payment.kind === 'transfer' ? [{ ...payment, cells }] : [])),
  )
  const described = await Promise.all(
    totalsByToken(payments).map(({ token }) => queryToken(rpc, chain, token)),
  )
  const tokens = new Map(described.map((token) => [tokenKey(token), token]))
  const hasPayers = payments.some(({ payer }) => payer)
  const rows = payments.map(({ to, amount, token, cells, payer = '' }) => [
    to,
    BigInt(amount),
    token.denom,
    readable(amount, tokens.get(tokenKey(token))),
    ...cells,
    ...(hasPayers ? [payer] : []),
  ])
  return toCsv([[...COLUMNS, ...columns, ...(hasPayers ? ['paid from'] : [])], ...rows])
}

function readable(amount: string, token?: Token): string {
  if (!token?.symbol) return ''
  const text = `${toDecimalText(amount, token.decimals)} ${revealInvisible(token.symbol)}`
  return token.verified ? text : `${text} (unverified)`
}
