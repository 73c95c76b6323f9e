import { integerAt } from '../../cosmos/readJson'
import { changePhrase } from '../../fork/changes/storageText'
import { statedTransfers } from '../../read/transfers'
import { abs } from '../accounting/quantities'
import { changedFields } from '../changes/changedFields'
import { leadingChanges } from '../changes/leadingChanges'
import { lastingGain } from '../findingKinds'
import type { Review } from '../Review'
import { listText, type Phrase, type Translator } from '../reviewText'
import { moneyPhrase } from './moneyPhrase'

/** One or two sentences on what a list does: what leaves and comes, then who gains or what changes. */
export function summaryPhrases(words: Translator, review: Review): Phrase[] {
  if (!review.effects || review.verdict === 'checking') return []
  const money = moneyPhrase(words, review)
  const change = gainPhrase(review) ?? otherChangePhrase(words, review)
  // Where something was not seen, it cannot be said that nothing moves.
  const still = review.gaps.length === 0 ? { id: 'summary.noTokens', values: {} } : undefined
  return [money, change, money ? undefined : still].filter((phrase) => phrase !== undefined)
}

function gainPhrase({ warnings, sender }: Review): Phrase | undefined {
  for (const { code, severity, params, at } of warnings) {
    const name = lastingGain(code)
    const [party, contract] = [params.party ?? params.to, params.contract ?? params.subject ?? sender]
    if (
      name &&
      severity !== 'info' &&
      at === undefined &&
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
export function accountedText(words: Translator, { ours, steps, rehearsal }: Review): string {
  const counts = ours?.accounted ?? { payments: statedTransfers(steps).length }
  const parts = Object.entries(counts).flatMap(([name, count]) =>
    count > 0 ? [words.t(`summary.accounted.${name}`, { count })] : [],
  )
  const basis = words.t(rehearsal ? 'summary.accounted.rehearsed' : 'summary.accounted.noCode')
  if (parts.length === 0) return basis
  return `${words.t('summary.accounted.list', { replace: { parts: listText(words, parts) } })} ${basis}`
}
