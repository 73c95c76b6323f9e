/** A reply's id holds its kind in the low bits, and a proposal's id or a hook's index above them. */
const KINDS = ['executionFailed', 'proposal', 'vote', 'preProposeCreated', 'preProposeFailed'] as const
const KIND_BITS = 3n

export function replyId(kind: (typeof KINDS)[number], subject = 0n): bigint {
  return (subject << KIND_BITS) | BigInt(KINDS.indexOf(kind))
}

export function readReplyId(id: bigint) {
  return { kind: KINDS[Number(id % (1n << KIND_BITS))], subject: id >> KIND_BITS }
}
