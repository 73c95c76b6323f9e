import type { Explanation } from '../read/ActionSpec'

type Kind = {
  /** What the finding's party gains. */
  gains?: 'Control' | 'Access' | 'Position' | 'Tokens'
  /**
   * The explanations by which an action can clear the finding. None clears a role that we
   * lose, or a bad price.
   */
  explainedBy?: Explanation['change'][]
}

const CONTROL: Kind = { gains: 'Control' }
const ACCESS: Kind = { gains: 'Access' }
const explainable = (gains: Kind['gains']): Kind => ({ gains, explainedBy: ['gain'] })

/**
 * By warning code. If several findings concern one party in one contract, the first in this list is shown.
 */
export const FINDING_KINDS: Record<string, Kind | undefined> = {
  adminChange: CONTROL,
  ownershipChange: CONTROL,
  minterChange: CONTROL,
  roleGranted: CONTROL,
  moduleDaoChange: CONTROL,
  vetoerChange: CONTROL,
  authzGrant: ACCESS,
  feeGrant: ACCESS,
  adminHandedOver: CONTROL,
  roleHandedOver: CONTROL,
  daoReplaced: explainable('Position'),
  positionMoved: explainable('Position'),
  cw20Allowance: ACCESS,
  nftApproval: ACCESS,
  outsiderControlsNew: explainable('Control'),
  addressReplaced: explainable('Control'),
  outsiderCredited: explainable('Position'),
  roleStored: explainable('Control'),
  powerLeft: explainable('Access'),
  unstatedPayout: { gains: 'Tokens', explainedBy: ['gain', 'payout'] },
  positionLost: { explainedBy: ['loss'] },
  recordRemoved: { explainedBy: ['loss'] },
  nothingInReturn: { explainedBy: ['loss'] },
  unstatedLoss: { explainedBy: ['loss'] },
  unstatedSetting: { explainedBy: ['settings'] },
  settingLeaps: { explainedBy: ['settings'] },
}

/** What the party of a finding gains other than tokens. */
export function lastingGain(code: string) {
  const gains = FINDING_KINDS[code]?.gains
  return gains === 'Tokens' ? undefined : gains
}
