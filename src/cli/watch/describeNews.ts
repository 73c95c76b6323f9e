import { oneLine } from '../../core/cosmos/invisible'
import { STATUSES } from '../../core/daos/proposal'
import type { Dao } from '../../core/daos/types'
import type { ListedProposal } from '../../core/history/listProposals'
import type { Review, Verdict } from '../../core/review/Review'
import { gapPhrase, phraseText, type Translator, warningText } from '../../core/review/reviewText'
import type { ReportedProposals } from './watchRecord'

const REASONS_SHOWN = 4

export type ProposalVerdict = { verdict: Verdict; reviews: Review[] }

/** What is new about a proposal since it was last told of. Empty where nothing is. */
export function describeNews(
  words: Translator,
  dao: Dao,
  { name, proposal }: ListedProposal,
  told: ReportedProposals[string] | undefined,
  judged?: ProposalVerdict,
  reminder?: string,
): string[] {
  const statusOf = (status: string) =>
    STATUSES.includes(status) ? words.t(`proposal.status.${status}`) : oneLine(status)
  const news = [
    ...(told ? [] : [`New proposal: ${statusOf(proposal.status)}`]),
    ...(told && told.status !== proposal.status
      ? [`Status: ${statusOf(proposal.status)} (was ${statusOf(told.status)})`]
      : []),
    ...(judged && judged.verdict !== told?.verdict ? verdictLines(words, judged) : []),
    ...(reminder ? [reminder] : []),
  ]
  return news.length === 0
    ? []
    : [`${oneLine(dao.name)} ${name}: ${oneLine(proposal.title)}`, ...news.map((line) => `  ${line}`)]
}

/** A verdict, and its first reasons. */
export function verdictLines(words: Translator, { verdict, reviews }: ProposalVerdict): string[] {
  const all = reviews.flatMap(({ simulation, warnings, gaps }) => [
    ...(simulation?.outcome === 'fails'
      ? [`${words.t('review.simulation.fails')} ${simulation.reason}`]
      : []),
    ...warnings.filter(({ severity }) => severity !== 'info').map((warning) => warningText(words, warning)),
    ...gaps.map((gap) => phraseText(words, gapPhrase(gap))),
  ])
  const rest = all.length - REASONS_SHOWN
  return [
    `Verdict: ${words.t(`review.verdict.${verdict}`)} (${verdict})`,
    ...all.slice(0, REASONS_SHOWN).map((text) => `- ${oneLine(text, 400)}`),
    ...(rest > 0 ? [`- and ${rest} more`] : []),
  ]
}
