import type { Gap } from '../chain/gaps'

const GAP_CODES = {
  noRoute: 'remoteNoRoute',
  unknownChain: 'remoteUnknownChain',
  notNamed: 'remoteNotNamed',
  down: 'remoteDown',
  slow: 'remoteSlow',
  otherChain: 'remoteOtherChain',
}

/** Why the chain at the end of `via` was not read. `detail` is the cause, verbatim. */
export type Unreached = { reason: keyof typeof GAP_CODES; via: string; chainId?: string; detail?: string }

/** Whether asking the same node again may help. */
export function mayPass(unreached: Unreached | undefined): boolean {
  return unreached?.reason === 'down' || unreached?.reason === 'slow'
}

export function remoteGap(unreached: Unreached): Gap {
  const { reason, via, chainId, detail } = unreached
  return { code: GAP_CODES[reason], subject: chainId ?? via, reason: detail, unanswered: mayPass(unreached) }
}

/** The chain whose node the reader could name to close this gap. */
export function chainToName({ code, subject }: Gap): string | undefined {
  const { notNamed, down, slow, otherChain } = GAP_CODES
  return [notNamed, down, slow, otherChain].includes(code) ? subject : undefined
}
