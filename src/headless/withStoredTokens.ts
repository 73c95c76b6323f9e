import type { Client } from '../core/chain/client'
import { collectGaps } from '../core/chain/gaps'
import { tokensIn } from '../core/fork/changes/Readable'
import { observed } from '../core/fork/Rehearsal'
import { leadingChanges, storageReader } from '../core/review/changes/leadingChanges'
import { queryTokens } from '../core/review/queryTokens'
import type { Review } from '../core/review/Review'

/** A contract can store any number of denoms. */
const MOST_TOKENS = 30

/**
 * Describes the tokens that stored values name, as a page does while it draws. A token that cannot be
 * described stays in base units.
 */
export async function withStoredTokens({ chain, rpc }: Client, review: Review): Promise<Review> {
  const seen = observed(review.rehearsal)
  const stored = seen ? seen.now.actions.flatMap(({ changes }) => changes).flatMap(storageReader(seen)) : []
  const refs = [...leadingChanges(review), ...stored]
    .flatMap(({ before, after }) => [...tokensIn(before), ...tokensIn(after)])
    .filter(({ denom }) => !Object.hasOwn(review.tokens, denom))
  const distinct = [...new Map(refs.map((ref) => [ref.denom, ref])).values()].slice(0, MOST_TOKENS)
  const sources = { chain, fetchFact: collectGaps(rpc).fetchFact }
  const { tokens } = await queryTokens(sources, distinct, { ...review, tokens: new Map() })
  return { ...review, tokens: { ...Object.fromEntries(tokens), ...review.tokens } }
}
