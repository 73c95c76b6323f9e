import i18next from 'i18next'
import { type PluggedParts, reviewOptions } from '../actions/plugged/reviewOptions'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import type { Review } from '../core/review/Review'
import { runReview } from '../core/review/runReview'
import { offlineRpc } from './offlineRpc'
import { EXAMPLE_CHAIN, EXAMPLE_WALLET, type ExampleSender } from './scopes'

const senderOf = ({ dao }: ExampleSender) => dao?.address ?? EXAMPLE_WALLET

/** The review of a draft by the scope's sender. What needs more than the scope's answers is a gap. */
export function offlineReview(
  scope: ExampleSender,
  msgs: CosmosMsg[],
  plugins: PluggedParts[],
): Promise<Review> {
  return runReview(
    { chain: EXAMPLE_CHAIN, rpc: offlineRpc(scope) },
    { msgs, dao: scope.dao, sender: senderOf(scope), stage: { name: 'draft' } },
    reviewOptions(EXAMPLE_CHAIN, plugins, i18next.t),
  )
}

/** The keys of the actions that such a review can read with. */
export function readableKeys(scope: ExampleSender, plugins: PluggedParts[]): string[] {
  return reviewOptions(EXAMPLE_CHAIN, plugins, i18next.t)
    .catalogue({ address: senderOf(scope), dao: scope.dao })
    .flatMap(({ key, reader }) => (reader ? key : []))
}
