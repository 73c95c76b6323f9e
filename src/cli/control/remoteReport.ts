import type { Client } from '../../core/chain/client'
import type { Ours, RemoteAccount } from '../../core/ours/Ours'
import { queryRemoteHoldings, type RemoteHoldings } from '../../core/ours/remoteHoldings'
import { powerSentence, type Words } from '../../core/ours/sentences'
import type { RemoteAnswer } from '../../core/remote/askRemote'
import { remoteGap } from '../../core/remote/Unreached'
import { type ControlChange, changeSentence, powerChanges } from './findChanges'
import type { Snapshot } from './snapshot'
import { terminalWords } from './terminalWords'

/** An account on another chain, with the words for that chain's addresses and tokens. */
export type RemoteReport = RemoteAnswer<RemoteHoldings> & { account: RemoteAccount; words: Words }

export function queryRemoteReports(client: Client, ours: Ours, quote: (text: string) => string) {
  return Promise.all(
    ours.remote.map(async (account): Promise<RemoteReport> => {
      const answer = await queryRemoteHoldings(client, ours.dao, account)
      return { ...answer, account, words: terminalWords([], answer.value?.tokens ?? [], quote) }
    }),
  )
}

/**
 * The powers that came or went on other chains. An account is compared only where both looks could read it.
 */
export function remoteChanges(
  before: Snapshot,
  reports: RemoteReport[],
): (ControlChange & { text: string })[] {
  return reports.flatMap(({ account, value, words }) => {
    const earlier = before.remote?.find(({ via }) => via === account.via)?.powers
    if (!earlier || !value) return []
    return powerChanges(earlier, value.powers, () => value.missed.length === 0).map((change) => ({
      ...change,
      text: `On ${words.text?.(account.chainId)}: ${changeSentence(change, words)}`,
    }))
  })
}

export function remoteJson({ account, value, unreached, words }: RemoteReport) {
  if (unreached) return { ...account, gap: remoteGap(unreached) }
  const { chain, powers, ...held } = value
  return {
    ...account,
    ...held,
    powers: powers.map((power) => ({ ...power, text: powerSentence(power, words) })),
  }
}
