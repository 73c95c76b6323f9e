import type { Client } from '../../core/chain/client'
import { queryToken } from '../../core/chain/tokens'
import { isAddress } from '../../core/cosmos/address'
import { distinctBy } from '../../core/cosmos/distinctBy'
import { nanosToMillis } from '../../core/cosmos/expiration'
import { type Token, tokenKey, undescribedToken } from '../../core/cosmos/token'
import { inBatches } from '../../core/history/inBatches'
import type { Ours } from '../../core/ours/Ours'
import { tokensIn, type Words } from '../../core/ours/sentences'
import { amountText } from '../../core/review/reviewText'
import { createTranslator } from '../../headless/translator'
import type { Snapshot } from './snapshot'

/** The tokens that a report on `ours`, and on what it was `before`, will name. */
export function describeTokens({ rpc, chain }: Client, ours: Ours, before?: Snapshot): Promise<Token[]> {
  const earlier = before?.powers.flatMap(({ limit = [] }) => limit.map(({ token }) => token)) ?? []
  return inBatches(distinctBy([...tokensIn(ours), ...earlier], tokenKey), (token) =>
    queryToken(rpc, chain, token),
  )
}

/**
 * `quote` makes text from the chain or a file harmless where it is going. A label never replaces an address.
 */
export function terminalWords(
  labelled: { address: string; label: string }[],
  tokens: Token[],
  quote: (text: string) => string,
): Words {
  const translator = createTranslator()
  const labels = new Map(labelled.map(({ address, label }) => [address, label]))
  const described = new Map(tokens.map((token) => [tokenKey(token), token]))
  return {
    t: translator.t,
    text: quote,
    address(address) {
      const label = labels.get(address)
      return label && !isAddress(label) ? `${quote(label)} (${quote(address)})` : quote(address)
    },
    amount: ({ token, amount }) =>
      quote(amountText(translator, amount, described.get(tokenKey(token)) ?? undescribedToken(token))),
    expiry(expiration) {
      if ('at_height' in expiration) return `block ${expiration.at_height}`
      return 'at_time' in expiration ? new Date(nanosToMillis(expiration.at_time)).toUTCString() : 'never'
    },
  }
}
