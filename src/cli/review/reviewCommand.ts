import { readDaoLink } from '../../core/daos/readDaoLink'
import type { Review, Verdict } from '../../core/review/Review'
import { messageFile } from '../../core/review/messageFile'
import { phraseText, warningText } from '../../core/review/reviewText'
import { summaryPhrases } from '../../core/review/summary/summaryPhrases'
import { runReview } from '../../core/review/runReview'
import { inert, section } from '../../headless/markdown'
import { optionsFor } from '../../headless/review'
import { reviewMarkdown } from '../../headless/reviewMarkdown'
import { withStoredTokens } from '../../headless/withStoredTokens'
import { createTranslator } from '../../headless/translator'
import { CHAIN_FLAGS, CHAIN_USAGE } from '../chooseChain'
import { inertJson } from '../inertJson'
import { print } from '../output'
import { chosenPlugins } from '../plugins/chosenPlugins'
import { readArguments, usageError } from '../readArguments'
import { findDifferences } from './findDifferences'
import { findSurprises, readExpectation } from './findSurprises'
import { readGovList } from './govTarget'
import { readGovLink } from './readGovLink'
import { readLists, readTarget } from './readTarget'

export const usage = `Usage: cw-docket review LINK [--matches FILE] [--expect FILE] [--json]
       cw-docket review FILE [--dao ADDRESS] [--expect FILE] [--json]

Prints what a proposal does, and a verdict. LINK is a Docket or DAO DAO link to a proposal, or a Docket
link to a chain proposal. FILE holds messages, a draft, or a chain proposal that is yet to be submitted.

  --dao ADDRESS   who would send the messages in FILE, or the DAO to judge a chain proposal for
  --matches FILE  fail unless the proposal on chain is exactly this file
  --expect FILE   fail on a change to any balance or contract that this file does not list
  --json          print JSON in place of Markdown
${CHAIN_USAGE}

Exit codes: 0 clear or caution, 1 could not run, 2 risk or a failed --matches or --expect, 3 incomplete.`

const KINDS = { ...CHAIN_FLAGS, dao: 'value', matches: 'value', expect: 'value', json: 'switch' } as const

/** Ordered from the gravest verdict. */
const EXIT_CODES = new Map<Verdict, number>([
  ['risk', 2],
  ['incomplete', 3],
  ['caution', 0],
  ['clear', 0],
])

export async function run(args: string[]): Promise<void> {
  const {
    flags,
    positionals: [given],
  } = readArguments(args, KINDS, { usage, most: 1 })
  if (!given) throw usageError('Name a link to a proposal, or a file.', usage)
  const expectation = flags.expect === undefined ? undefined : readExpectation(flags.expect)
  const plugins = await chosenPlugins(flags, readGovLink(given) ?? readDaoLink(flags.dao ?? given))
  const { client, title, lists, outcome } = await readTarget(given, flags)
  const { sender = '', keyless, seenBy } = lists[0]?.request ?? {}
  const differences =
    flags.matches === undefined
      ? undefined
      : findDifferences(
          lists,
          await (keyless ? readGovList(client, flags.matches) : readLists(client, sender, flags.matches)),
        )

  const options = optionsFor(client, plugins)
  const reviews = await Promise.all(
    lists.map(async ({ request }) => withStoredTokens(client, await runReview(client, request, options))),
  )
  const surprises = expectation && reviews.flatMap((review) => findSurprises(review, expectation))
  const verdict =
    [...EXIT_CODES.keys()].find((one) => reviews.some((review) => review.verdict === one)) ?? 'clear'
  const isRefused = Boolean(differences?.length || surprises?.length)
  process.exitCode = isRefused ? EXIT_CODES.get('risk') : EXIT_CODES.get(verdict)

  const [only] = lists.length === 1 ? reviews : []
  if (flags.json) {
    const ofOptions = {
      options: reviews.map((review, index) => ({ title: lists[index]?.title, ...toJson(review) })),
    }
    const head = {
      version: 1,
      verdict,
      chainId: client.chain.chainId,
      sender,
      seenBy: seenBy?.dao.address,
      title,
      outcome,
      differences,
      surprises,
    }
    return print(inertJson({ ...head, ...(only ? toJson(only) : ofOptions) }))
  }
  const gate = (name: string, found: string[] | undefined, passed: string) =>
    found ? section(name, found.length > 0 ? found.map((line) => `- ${inert(line)}`) : [passed]) : []
  const parts = [
    `# ${inert(title)}`,
    ...(outcome ? [`Status: ${outcome.status}.${outcome.reason ? ` ${inert(outcome.reason)}` : ''}`] : []),
    ...gate('Compared with the file', differences, 'The proposal is exactly the file.'),
    ...gate('Compared with what was expected', surprises, 'Nothing else changes.'),
    ...reviews.flatMap((review, index) => [
      ...(only ? [] : [`# Option ${index + 1}: ${inert(lists[index]?.title ?? '')}`]),
      reviewMarkdown(review, { plugins }),
    ]),
  ]
  print(parts.join('\n\n'))
}

function toJson(review: Review): object {
  const { verdict, stage, baseline, simulation, gaps, effects, changes, rehearsal, tokens, msgs } = review
  const words = createTranslator()
  const toCard = ({
    path,
    sender,
    where,
    reading,
    passedOver,
    children,
  }: Review['tree'][number]): object => ({
    path,
    sender,
    where,
    reading,
    passedOver,
    children: children.map(toCard),
  })
  return {
    verdict,
    summary: summaryPhrases(words, review).map((phrase) => phraseText(words, phrase)),
    stage: stage.name,
    height: baseline ?? null,
    sha256: messageFile(msgs).sha256,
    simulation: simulation?.outcome === 'succeeds' ? { outcome: simulation.outcome } : simulation,
    warnings: review.warnings.map((warning) => ({ ...warning, text: warningText(words, warning) })),
    gaps,
    touches: review.touches,
    effects,
    changes: changes.filter(({ basis }) => basis !== 'superseded'),
    rehearsal,
    tokens,
    cards: review.tree.map(toCard),
    abroad: review.abroad && {
      runs: review.abroad.runs.map(({ chain: { chainId }, account, outcome, review: own }) => ({
        ...{ chainId, account, outcome },
        review: own && toJson(own),
      })),
      transfers: review.abroad.transfers.map(({ arrival, ...sent }) => ({
        ...sent,
        arrival: arrival && {
          chainId: arrival.chain.chainId,
          token: arrival.token,
          recipient: arrival.recipient,
        },
      })),
    },
  }
}
