// The first match wins.
const REASONS = {
  cannotSimulate: /^(unknown query path|method not found|unknown service)/i,
  outOfGas: /out of gas/i,
  otherSigner: /^The signer is not /,
  paused: /contract is paused/i,
  moduleDisabled: /module with address .* is disabled/i,
  unknownVariant: /unknown variant|unable to resolve type URL|unknown message|no handler found/i,
  malformed: /Error parsing into type|unknown field|missing field/i,
  insufficientFunds: /insufficient funds/i,
  // A contract says the same of a balance, an allowance and any other number that would go below zero.
  overdrawn: /Cannot Sub with/i,
  alreadyVoted: /already voted/i,
  votingOver: /Proposal \(\d+\) is expired|voting period has expired/i,
  notPassed: /not in 'passed' state|must have passed and not yet been executed/i,
  unauthorized: /unauthorized|not admin|not the contract's current owner/i,
  noContract: /no such contract/i,
  badAddress: /decoding bech32 failed|invalid (\w+ )?address|addr_validate errored/i,
}

/** The kind of a common refusal, for a sentence in plain words beside the chain's own. */
export function plainReason(reason: string): string | undefined {
  return Object.entries(REASONS).find(([, pattern]) => pattern.test(reason))?.[0]
}
