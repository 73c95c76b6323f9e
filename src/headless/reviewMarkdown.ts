import type { i18n } from 'i18next'
import { arrivalPhrase, runPhrase } from '../core/abroad/abroadText'
import type { Gap } from '../core/chain/gaps'
import { stringifyJson } from '../core/cosmos/json'
import { undescribedToken } from '../core/cosmos/token'
import { changePhrase, type TokenOf } from '../core/fork/changes/storageText'
import { changedFields } from '../core/review/changes/changedFields'
import { leadingChanges } from '../core/review/changes/leadingChanges'
import { touchesDao } from '../core/review/gov/mayTouch'
import { mayStillRun, type Review } from '../core/review/Review'
import {
  amountText,
  chainPhrase,
  gapPhrase,
  type Phrase,
  phraseText,
  relationText,
  warningPhrase,
  whenText,
} from '../core/review/reviewText'
import { outcomeOf } from '../core/review/simulation/outcomeOf'
import { accountedText, summaryPhrases } from '../core/review/summary/summaryPhrases'
import { actionLabel, cardLines } from './cardLines'
import { inert, section } from './markdown'
import { rehearsalLines } from './rehearsalLines'
import type { Sending } from './review'
import { createTranslator } from './translator'

/**
 * A review in English, as Markdown that also reads well in a terminal. Text from the chain
 * stays text in both.
 */
export function reviewMarkdown(review: Review, { plugins }: Pick<Sending, 'plugins'> = {}): string {
  const words = createTranslator(plugins)
  const { t } = words
  const say = ({ values, ...phrase }: Phrase) =>
    phraseText(words, {
      ...phrase,
      values: Object.fromEntries(Object.entries(values).map(([name, text]) => [name, inert(text)])),
    })
  const place = ({ path: [position] = [], chain }: Pick<Gap, 'path' | 'chain'>) =>
    (position === undefined ? '' : `${nameOf(words, review, position)}: `) +
    (chain ? `${say(chainPhrase(chain))} ` : '')

  const warnings = review.warnings.map(
    (warning) =>
      `- **${t(`review.severity.${warning.severity}`)}** ${place(warning)}${[say(warningPhrase(words, warning)), whenText(words, warning), relationText(words, warning)].filter(Boolean).join(' ')}`,
  )
  const gaps = review.gaps.map(
    (gap) => `- ${place(gap)}${say(gapPhrase(gap))}${gap.reason ? ` ${inert(gap.reason)}` : ''}`,
  )
  const tokenOf: TokenOf = ({ denom }) => review.tokens[denom]?.token
  const members = review.changes
    .filter(({ kind, basis }) => kind === 'members' && basis !== 'superseded')
    .flatMap(({ contract, before, after }) =>
      changedFields(before, after).map(
        (field) =>
          `- ${inert(contract)} ${inert(field.path.join('.'))}: ${inert(stringifyJson(field.before))} → ${inert(stringifyJson(field.after))}`,
      ),
    )
  const changes = [
    ...members,
    ...leadingChanges(review).map(
      (row) => `- ${say(changePhrase(words, row, tokenOf))} ${t('rehearsal.says.in')} ${inert(row.contract)}`,
    ),
  ]
  const lead = summaryPhrases(words, review).map(say)
  if (review.verdict === 'clear') lead.push(accountedText(words, review))
  return [
    `**Verdict: ${t(`review.verdict.${review.verdict}`)}** (${review.verdict})`,
    ...(lead.length > 0 ? [lead.join(' ')] : []),
    ...simulationLine(words, review),
    ...touchLines(review),
    ...section(t('review.warningsTitle'), warnings),
    ...section(t('review.severity.gap'), gaps),
    ...section('Effects', effectLines(words, review, say)),
    ...section(t('review.changes.title'), changes),
    ...section(
      t('rehearsal.title'),
      review.rehearsal ? rehearsalLines(words, say, review.rehearsal, tokenOf) : [],
    ),
    ...abroadSections(words, review, say),
    ...section('Actions', cardLines(words, review, review.tree)),
  ].join('\n\n')
}

function nameOf(words: i18n, { tree }: Review, position: number): string {
  const index = tree.findLastIndex(({ path: [first = 0] }) => first <= position)
  const label = inert(actionLabel(words, tree[index]?.reading.key ?? ''))
  return words.t('review.actionLabelled', { replace: { number: index + 1, label } })
}

/** What a chain proposal has to do with the DAO that it is judged for. */
function touchLines(review: Review): string[] {
  const { seenBy, touches = [] } = review
  if (!seenBy) return []
  const lines = touches.map(
    ({ position, address, as, how }) =>
      `- Message ${position + 1} ${how === 'named' ? 'names' : 'changes'} ${inert(address)}, ${as === 'ours' ? 'which is ours' : 'in which we have a stake'}.`,
  )
  const otherwise = {
    yes: 'A message that could not be run names something of ours.',
    maybe: 'It names nothing of ours, but not all that it changes was seen.',
    no: 'It names and changes nothing of ours. This verdict leaves out what it does to others.',
  }
  return section(
    `As ${inert(seenBy.dao.name)} sees it`,
    lines.length > 0 ? lines : [otherwise[touchesDao(review)]],
  )
}

function simulationLine(words: i18n, review: Review): string[] {
  const { keyless, stage, baseline: height } = review
  const simulation = mayStillRun(stage) ? outcomeOf(review) : undefined
  if (!simulation) return []
  if (simulation.outcome === 'succeeds') {
    return [
      `${words.t(review.abroad ? 'review.simulation.succeedsHere' : 'review.simulation.succeeds')} ${height ? words.t(`review.simulation.${keyless ? 'keyless' : 'asOf'}`, { height }) : ''}`.trim(),
    ]
  }
  const position = simulation.outcome === 'fails' ? simulation.position : undefined
  const outcome =
    position === undefined
      ? words.t(`review.simulation.${simulation.outcome}`)
      : words.t('review.simulation.failsAt', { replace: { action: nameOf(words, review, position) } })
  return [simulation.reason ? `${outcome} ${inert(simulation.reason)}` : outcome]
}

function abroadSections(words: i18n, { abroad }: Review, say: (phrase: Phrase) => string): string[] {
  const arrivals = (abroad?.transfers ?? []).flatMap((one) => arrivalPhrase(words, one) ?? [])
  return [
    ...section(
      words.t('abroad.transfers'),
      arrivals.map((phrase) => `- ${say(phrase)}`),
    ),
    ...(abroad?.runs ?? []).flatMap((run) => [
      ...section(say(chainPhrase(run.chain.name)).replace(/:$/, ''), [
        say(runPhrase(run)),
        ...(run.review?.effects ? ['', ...effectLines(words, run.review, say)] : []),
        ...run.attempts.flatMap(({ review: { rehearsal, tokens } }) =>
          rehearsal
            ? ['', ...rehearsalLines(words, say, rehearsal, ({ denom }) => tokens[denom]?.token)]
            : [],
        ),
      ]),
      ...(run.review ? abroadSections(words, run.review, say) : []),
    ]),
  ]
}

function effectLines(
  words: i18n,
  { effects, tokens, sender, seenBy }: Review,
  say: (phrase: Phrase) => string,
): string[] {
  if (!effects) return []
  const amount = (value: string, type: 'native' | 'cw20', denom: string) =>
    amountText(words, value, tokens[denom]?.token ?? undescribedToken({ type, denom }))
  const lines = [
    ...effects.balances.map(({ address, token, delta }) => {
      const size = inert(amount(delta.replace('-', ''), token.type, token.denom))
      return `${inert(address)}${address === sender ? ` (the ${seenBy ? 'DAO' : 'sender'})` : ''}: ${delta.startsWith('-') ? '−' : '+'}${size}`
    }),
    ...effects.nfts.map(({ from = '', to = '', ...nft }) =>
      say({
        id: `review.effects.nft.${from ? (to ? 'moved' : 'burned') : 'minted'}`,
        values: { ...nft, from, to },
      }),
    ),
    ...effects.contracts.map(({ kind, address, codeId }) =>
      say({ id: `review.effects.${kind}`, values: { contract: address, codeId } }),
    ),
    ...effects.stake.map(({ kind, denom, from = '', to = '', ...move }) =>
      say({
        id: `review.effects.${kind}`,
        values: { amount: amount(move.amount, 'native', denom), from, to },
      }),
    ),
  ]
  return lines.length > 0 ? lines.map((line) => `- ${line}`) : ['No balance changes.']
}
