import { fitToDefaults } from '../../editor/fitToDefaults'
import type { JsonObject } from '../../core/cosmos/json'
import type { DaoKind } from './daoKinds'

export const TOKEN_DECIMALS = 6

/** Numbers are digits, and amounts are in base units. */
export type DaoForm = {
  name: string
  description: string
  kind: DaoKind
  members: { address: string; weight: string }[]
  tokenName: string
  tokenSymbol: string
  holders: { address: string; amount: string }[]
  treasuryAmount: string
  votingDays: string
  /** `majority`, or the percentage of yes votes. */
  threshold: string
  quorumPercent: string
}

/** What was kept of the form, as far as it fits and its kind is still on offer. */
export function restoreDaoForm(kept: JsonObject, offered: DaoKind[]): DaoForm {
  const kind = offered.find((one) => one === kept.kind) ?? offered[0] ?? 'members'
  return fitToDefaults({ ...kept, kind }, emptyDaoForm(kind)) as DaoForm
}

function emptyDaoForm(kind: DaoKind): DaoForm {
  return {
    name: '',
    description: '',
    kind,
    members: [{ address: '', weight: '1' }],
    tokenName: '',
    tokenSymbol: '',
    holders: [{ address: '', amount: '' }],
    treasuryAmount: '0',
    votingDays: '7',
    threshold: 'majority',
    quorumPercent: '20',
  }
}
