import type { TFunction } from 'i18next'
import { formatShare } from '../cosmos/amount'
import { distinctBy } from '../cosmos/distinctBy'
import type { Expiration } from '../cosmos/expiration'
import { tokenKey, type TokenRef } from '../cosmos/token'
import type { Control, Decisiveness, Missed, Ours, Power, RemoteAccount, TokenAmount } from './Ours'

/** How a page or a terminal writes the parts of a sentence. `text` is for names that a contract chose. */
export type Words = {
  t: TFunction
  language?: string
  address(address: string): string
  amount(amount: TokenAmount): string
  expiry(expiration: Expiration): string
  text?(text: string): string
}

const MOST_AMOUNTS = 5

function amountsText(amounts: TokenAmount[], words: Words): string {
  const shown = amounts.slice(0, MOST_AMOUNTS).map((amount) => words.amount(amount))
  return [...shown, ...(amounts.length > MOST_AMOUNTS ? ['…'] : [])].join(', ')
}

const quoted = (text: string, words: Words) => words.text?.(text) ?? text

/** What the holder can do. It has no subject, since powers are listed by holder. */
export function powerSentence(
  power: Pick<Power, 'kind' | 'over' | 'asset' | 'detail' | 'limit' | 'reachesRemote'>,
  words: Words,
): string {
  const { kind, over, asset = '', detail = '', limit } = power
  const hasLimitedForm = limit && ['authz', 'minter', 'subkey', 'feeGrant'].includes(kind)
  if (kind === 'governance' && power.reachesRemote) return words.t('ours.power.governance_remote')
  return words.t(`ours.power.${kind}${hasLimitedForm ? '_limited' : ''}`, {
    over: words.address(over),
    asset: asset.includes('/') || asset === '' ? quoted(asset, words) : words.address(asset),
    detail: quoted(kind === 'authz' ? detail.slice(detail.lastIndexOf('.') + 1) : detail, words),
    limit: amountsText(limit ?? [], words),
  })
}

export function powerNotes(
  { kind, reachesDao, reachesRemote, through, atStake, expires, since, unvoted }: Power,
  words: Words,
): string[] {
  const { t } = words
  const notes = [
    reachesDao && kind !== 'governance' && t('ours.note.reachesDao'),
    reachesRemote &&
      kind !== 'governance' &&
      t('ours.note.reachesRemote', { account: words.address(reachesRemote) }),
    through.length > 0 &&
      t('ours.note.through', { contracts: through.map((one) => words.address(one)).join(' → ') }),
    atStake.length > 0 && t('ours.note.atStake', { amounts: amountsText(atStake, words) }),
    expires && t('ours.note.expires', { when: words.expiry(expires) }),
    since && t('ours.note.since', { proposal: since }),
    unvoted && t('ours.note.unvoted', { contract: words.address(unvoted) }),
  ]
  return notes.filter((note) => typeof note === 'string')
}

export function controlSentence({ by, how, role = '' }: Control, words: Words): string {
  return words.t(`ours.control.${how}`, { by: words.address(by), role: quoted(role, words) })
}

/** The sentence for something that the search may have missed. Show `ours.missed.always` before these. */
export function missedSentence({ code, subject, count, reason = '' }: Missed, words: Words): string {
  const values = {
    subject: !subject ? '' : code === 'interchainItem' ? quoted(subject, words) : words.address(subject),
    number: count,
    reason: quoted(reason, words),
  }
  return words.t(`ours.missed.${code}`, values)
}

export function remoteSentence({ kind, via }: RemoteAccount, words: Words): string {
  return words.t(`ours.remote.${kind}`, { via: kind === 'polytone' ? words.address(via) : via })
}

export function decisivenessSentence(decisiveness: Decisiveness, { t, language = 'en' }: Words): string {
  const { answer, voters, activePower, totalPower, modules } = decisiveness
  if (voters === 0) return t('ours.decide.noVotes')
  const [least = 0n] = modules
    .flatMap(({ needed }) => (needed ? BigInt(needed) : []))
    .sort((a, b) => Number(a - b))
  const share = (power: string) => formatShare(power, totalPower, language)
  return t(`ours.decide.${answer}`, { share: share(activePower), needed: share(String(least)) })
}

/** Keeps the order of `powers`: outsiders first, and the holder of the greatest power first among them. */
export function byHolder(powers: Power[]): { holder: string; isOutsider: boolean; powers: Power[] }[] {
  return distinctBy(powers, ({ holder }) => holder).map(({ holder, isOutsider }) => ({
    holder,
    isOutsider,
    powers: powers.filter((power) => power.holder === holder),
  }))
}

/** The tokens that the sentences about `ours` will name. */
export function tokensIn({ contracts, powers, positions }: Ours): TokenRef[] {
  const amounts = [
    ...contracts.flatMap(({ balances }) => balances),
    ...powers.flatMap(({ limit = [], atStake }) => [...limit, ...atStake]),
    ...positions.flatMap(({ putIn = [], cameBack = [] }) => [...putIn, ...cameBack]),
  ]
  return distinctBy(
    amounts.map(({ token }) => token),
    tokenKey,
  )
}
