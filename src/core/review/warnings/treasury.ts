import i18next, { type TFunction } from 'i18next'
import { formatAmount, formatShare } from '../../cosmos/amount'
import type { Token } from '../../cosmos/token'
import { type Facts, mayStillRun } from '../Review'
import { statedTransfers } from '../steps/transfers'
import { defineCheck, type Details } from './defineCheck'

const LARGE_SHARE_PERCENT = 25n

function amountText(amount: bigint, { symbol, decimals, denom, verified }: Token, t: TFunction): string {
  if (symbol === null) return `${amount} ${t('ui.baseUnitsOf')} ${denom}`
  return `${formatAmount(amount, decimals, i18next.language)} ${symbol}${verified ? '' : ` (${denom})`}`
}

/** Follows the sender's balances through the list, so that tokens minted first may be spent next. */
function overdrafts({ steps, sender, tokens, simulation, stage }: Facts, t: TFunction): Details[] {
  if (!mayStillRun(stage) || simulation?.outcome === 'succeeds') return []
  const spent = new Map<string, bigint>()
  const found = new Map<string, Details>()
  for (const { position, from, to, token: ref, amount } of statedTransfers(steps)) {
    const { token, held } = tokens.get(ref.denom) ?? {}
    if (!token || held === undefined) continue
    const needed = (spent.get(ref.denom) ?? 0n) + (from === sender ? amount : 0n)
    spent.set(ref.denom, needed - (to === sender ? amount : 0n))
    // Messages before the one that failed have been seen to work.
    const isProven = simulation?.outcome === 'fails' && position < (simulation.position ?? 0)
    if (from !== sender || needed <= BigInt(held) || isProven || found.has(ref.denom)) continue
    found.set(ref.denom, {
      position,
      needed: amountText(needed, token, t),
      held: amountText(BigInt(held), token, t),
    })
  }
  return [...found.values()]
}

/** Goes by the events where there are any, since they include what contracts move. Stake stays the sender's. */
function largeShares({ steps, sender, tokens, effects }: Facts, t: TFunction): Details[] {
  const stated = statedTransfers(steps).filter(({ from, to }) => from === sender && to !== sender)
  const sum = (moves: { amount: bigint }[]) => moves.reduce((total, { amount }) => total + amount, 0n)

  return [...tokens.values()].flatMap(({ token, held = '0' }) => {
    const moves = stated.filter((move) => move.token.denom === token.denom)
    const change = effects?.balances.find((one) => one.address === sender && one.token.denom === token.denom)
    const outflow = effects ? -BigInt(change?.delta ?? 0) : sum(moves)
    const loss = outflow - sum(moves.filter(({ kind }) => kind === 'stake'))
    if (loss <= 0n || loss > BigInt(held) || loss * 100n < BigInt(held) * LARGE_SHARE_PERCENT) return []
    const position = moves.length === 1 ? moves[0]?.position : undefined
    return [
      { position, amount: amountText(loss, token, t), share: formatShare(loss, held, i18next.language) },
    ]
  })
}

/** Each token that nothing vouches for, at the first message that names it. */
function unverified({ steps, tokens, verifiedSymbols }: Facts) {
  const plain = (symbol: string) =>
    symbol
      .normalize('NFKD')
      .replace(/[^\p{L}\p{N}]/gu, '')
      .toUpperCase()
  const transfers = statedTransfers(steps)
  return [...tokens.values()].flatMap(({ token: { verified, symbol, denom } }) => {
    if (verified || symbol === null) return []
    const position = transfers.find(({ token }) => token.denom === denom)?.position
    const like = verifiedSymbols.find((known) => plain(known) === plain(symbol))
    return [{ position, symbol, denom, like }]
  })
}

export const TREASURY_CHECKS = [
  defineCheck('exceedsTreasury', 'warning', overdrafts),
  defineCheck('largeShare', 'warning', largeShares),
  defineCheck('imitatedToken', 'danger', (facts) => unverified(facts).filter(({ like }) => like)),
  defineCheck('unverifiedToken', 'info', (facts) => unverified(facts).filter(({ like }) => !like)),
]
