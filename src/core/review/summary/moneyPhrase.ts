import { addressPrefix } from '../../cosmos/address'
import { type TokenRef, undescribedToken } from '../../cosmos/token'
import { moduleAccounts } from '../../names/moduleAccounts'
import type { BalanceChange } from '../effects/Effects'
import type { Review } from '../Review'
import { amountText, listText, type Phrase, type Translator } from '../reviewText'

/** Tokens beyond this many are only counted, and not named. */
const MOST_NAMED = 3

type Sum = { token: TokenRef; amount: bigint }

function netOf(changes: BalanceChange[]): Sum[] {
  const sums = new Map<string, Sum>()
  for (const { token, delta } of changes)
    sums.set(token.denom, { token, amount: (sums.get(token.denom)?.amount ?? 0n) + BigInt(delta) })
  return [...sums.values()]
}

const gains = (sums: Sum[]) => sums.filter(({ amount }) => amount > 0n)
const losses = (sums: Sum[]) => gains(sums.map(({ token, amount }) => ({ token, amount: -amount })))

/** What leaves the sender's accounts, what comes, and who gets it. Undefined where no token moves. */
export function moneyPhrase(words: Translator, review: Review): Phrase | undefined {
  const { effects, sender, tokens, ours, steps } = review
  const { balances = [], stake = [], contracts = [] } = effects ?? {}
  const named = (sums: Sum[]) => {
    const texts = sums.map(({ token, amount }) =>
      amountText(words, amount, tokens[token.denom]?.token ?? undescribedToken(token)),
    )
    const count = texts.length - MOST_NAMED + 1
    const rest = words.t('summary.otherTokens', { count })
    return listText(words, count > 1 ? [...texts.slice(0, MOST_NAMED - 1), rest] : texts)
  }
  const say = (name: string, values: Phrase['values'], count?: number) => ({
    id: `summary.${name}`,
    values,
    count,
  })

  const wallets = ours?.wallets ?? [sender]
  const own = balances.filter(({ address }) => wallets.includes(address))
  // Stake leaves the balance, and stays the sender's.
  const staked = stake
    .filter(({ kind }) => kind === 'delegate')
    .map(({ denom, amount }) => ({
      address: sender,
      token: { type: 'native' as const, denom },
      delta: amount,
    }))
  const net = netOf([...own, ...staked])
  const [leaves, comes] = [losses(net), gains(net)]
  if (leaves.length > 0 && comes.length > 0)
    return say('exchanges', { leaves: named(leaves), comes: named(comes) })

  const modules = moduleAccounts(addressPrefix(sender))
  const gainers = balances.filter(
    ({ address, delta }) => !wallets.includes(address) && !modules.has(address) && !delta.startsWith('-'),
  )
  const parties = [...new Set(gainers.map(({ address }) => address))]
  const [party = ''] = parties
  const paysOthers = (amounts: string, name: string) =>
    parties.length === 1 ? say(name, { amounts, party }) : say(`${name}Many`, { amounts }, parties.length)

  if (leaves.length > 0) {
    const isCalled = steps.some(({ call }) => call?.contract === party)
    const isMade = contracts.some(({ address }) => address === party)
    if (parties.length === 0) return say('givesUp', { amounts: named(leaves) })
    if (parties.length === 1 && (isCalled || isMade)) return say('putsIn', { amounts: named(leaves), party })
    return paysOthers(named(leaves), 'pays')
  }
  if (staked.length > 0) return say('stakes', { amounts: named(netOf(staked)) })
  if (comes.length > 0) return say('gets', { amounts: named(comes) })
  if (parties.length > 0) return paysOthers(named(netOf(gainers)), 'othersGet')
  const moved = netOf(own.filter(({ delta }) => !delta.startsWith('-')))
  return moved.length > 0 ? say('moves', { amounts: named(moved) }) : undefined
}
