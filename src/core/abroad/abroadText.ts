import { amountText, type Phrase, type Translator } from '../review/reviewText'
import type { RemoteRun, RemoteTransfer } from './Abroad'

export function runPhrase({ outcome, account }: RemoteRun): Phrase {
  return { id: `abroad.run.${outcome}`, values: { account } }
}

/** Undefined where the far chain was not read, or a memo decides who gets the tokens. */
export function arrivalPhrase(words: Translator, transfer: RemoteTransfer): Phrase | undefined {
  const { arrival, receiver: party, amount, token, chainName: chain } = transfer
  const kind = arrival?.recipient?.kind
  if (!arrival || !kind || kind === 'foreign' || kind === 'module') return undefined
  // A chain's own name for a token that has come to it is a hash, and its decimals are often not recorded.
  const shown = arrival.token.verified ? arrival.token : token
  return {
    id: `abroad.arrives${kind === 'ours' ? '_ours' : ''}`,
    values: { party, amount: amountText(words, amount, shown), chain },
  }
}
