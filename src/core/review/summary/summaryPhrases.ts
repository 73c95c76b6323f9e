import { remoteReviews } from '../../abroad/Abroad'
import { integerAt } from '../../cosmos/readJson'
import { changePhrase } from '../../fork/changes/storageText'
import { statedTransfers } from '../../read/transfers'
import { abs } from '../accounting/quantities'
import { changedFields } from '../changes/changedFields'
import { leadingChanges } from '../changes/leadingChanges'
import { lastingGain } from '../findingKinds'
import type { Review } from '../Review'
import { chainPhrase, listText, type Phrase, type Translator, warningPhrase } from '../reviewText'
import { moneyPhrase } from './moneyPhrase'

/** One or two sentences on what a list does: what leaves and comes, then who gains or what changes. */
export function summaryPhrases(words: Translator, review: Review): Phrase[] {
  if (!review.effects || review.verdict === 'checking') return []
  const { effects, abroad } = review
  const money = moneyPhrase(
    words,
    abroad ? { ...review, effects: { ...effects, balances: abroad.staying } } : review,
  )
  const change = gainPhrase(review) ?? otherChangePhrase(words, review)
  // Say that no tokens move only if nothing went unchecked.
  const still = review.gaps.length === 0 && !abroad ? { id: 'summary.noTokens', values: {} } : undefined
  const sent = abroad?.sentences.map((sentence) => warningPhrase(words, sentence)) ?? []
  const there = (abroad?.runs ?? []).flatMap(({ chain, review: own }) => {
    const phrases = own ? summaryPhrases(words, own) : []
    return phrases.length > 0 ? [chainPhrase(chain.name), ...phrases] : []
  })
  return [money, ...sent, change, money ? undefined : still, ...there].filter(
    (phrase) => phrase !== undefined,
  )
}

function gainPhrase({ warnings, sender }: Review): Phrase | undefined {
  for (const { code, severity, params, at, chain } of warnings) {
    const name = lastingGain(code)
    const [party, contract] = [params.party ?? params.to, params.contract ?? params.subject ?? sender]
    if (
      name &&
      severity !== 'info' &&
      at === undefined &&
      chain === undefined &&
      typeof party === 'string' &&
      typeof contract === 'string'
    )
      return { id: `summary.gains${name}`, values: { party, contract } }
  }
  return undefined
}

function otherChangePhrase(words: Translator, review: Review): Phrase | undefined {
  const { effects, changes, ours, sender, tokens } = review
  const contractOf = (kind: string) => effects?.contracts.find((one) => one.kind === kind)?.address
  const [migrated, made] = [contractOf('migrate'), contractOf('instantiate')]
  if (migrated) return { id: 'summary.migrates', values: { contract: migrated } }

  const nft = effects?.nfts.find(({ from }) => from === sender)
  if (nft?.to) return { id: 'summary.givesNft', values: { tokenId: nft.tokenId, party: nft.to } }

  const member = memberPhrase(review)
  if (member) return member

  const configured = [...changes, ...(ours?.settings ?? [])].map(({ contract }) => contract)
  const setting = leadingChanges(review).find(({ contract }) => configured.includes(contract))
  if (setting) return changePhrase(words, setting, ({ denom }) => tokens[denom]?.token)
  return made ? { id: 'summary.creates', values: { contract: made } } : undefined
}

/** The largest change of a member's voting power. */
function memberPhrase({ changes }: Review): Phrase | undefined {
  const [first, ...others] = changes
    .filter(({ kind, basis }) => kind === 'members' && basis !== 'superseded')
    .flatMap(({ before, after }) => changedFields(before, after))
    .map(({ path: [party = ''], before, after }) => ({
      party,
      from: integerAt(before),
      to: integerAt(after),
    }))
    .map((one) => ({ ...one, step: abs((one.to ?? 0n) - (one.from ?? 0n)) }))
    .sort((a, b) => Number(b.step - a.step))
  if (!first) return undefined
  const { party, from, to } = first
  const verb = from === undefined ? 'joins' : to === undefined ? 'leaves' : 'changes'
  return {
    id: `summary.member.${verb}${others.length > 0 ? 'AmongOthers' : ''}`,
    values: { party, before: String(from ?? 0), after: String(to ?? 0) },
  }
}

/** What a `clear` verdict rests on. */
export function accountedText(words: Translator, review: Review): string {
  const reviews = [review, ...remoteReviews(review)]
  const counts = new Map<string, number>()
  for (const { ours, steps } of reviews)
    for (const [name, count] of Object.entries(
      ours?.accounted ?? { payments: statedTransfers(steps).length },
    ))
      counts.set(name, (counts.get(name) ?? 0) + count)
  const parts = [...counts].flatMap(([name, count]) =>
    count > 0 ? [words.t(`summary.accounted.${name}`, { count })] : [],
  )
  const basis = words.t(
    reviews.some(({ rehearsal }) => rehearsal) ? 'summary.accounted.rehearsed' : 'summary.accounted.noCode',
  )
  if (parts.length === 0) return basis
  return `${words.t('summary.accounted.list', { replace: { parts: listText(words, parts) } })} ${basis}`
}
