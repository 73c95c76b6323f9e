import { supports } from '../core/cosmos/contractVersion'
import { coreAdapter } from '../core/daos/core'
import { DAO_ADAPTERS, findAdapter } from '../core/daos/registry'
import type { Dao, VotingLinks } from '../core/daos/types'
import { type ConfigurableModules, configurableModules } from './settings/modules'

/** What each action for a DAO's own modules is made from, besides the sender's options. */
type Subjects = {
  proposalConfig: ConfigurableModules
  proposingTerms: ConfigurableModules
  enableApprover: ConfigurableModules
  enableMultipleChoice: Dao
  becomeApprover: Dao
  proposalModules: Dao
  manageMembers: string
  mint: string
  issuerMint: NonNullable<VotingLinks['issuer']>
  unstakingPeriod: NonNullable<VotingLinks['staking']>
  activeThreshold: string
}

/** The maker, or the spec, of each action for a DAO's own modules. */
export type ModuleKit<Options, Made> = {
  [Key in keyof Subjects]: (options: Options, subject: Subjects[Key]) => Made | null
}

/** What a DAO gains from its modules, in matching order. */
export function moduleActions<Options, Made>(
  kit: ModuleKit<Options, Made>,
  options: Options,
  dao: Dao,
  { group, token, issuer, staking }: VotingLinks,
): Made[] {
  const core = findAdapter(DAO_ADAPTERS, dao) === coreAdapter ? dao : undefined
  const modules = core && configurableModules(core)
  const hasV2 = modules?.some(({ version }) => supports(version, 'prePropose'))
  const make = <Key extends keyof Subjects>(key: Key, subject: Subjects[Key] | undefined) =>
    subject ? kit[key](options, subject) : null
  return [
    make('proposalConfig', modules),
    make('proposingTerms', hasV2 ? modules : undefined),
    make('enableApprover', modules),
    make('enableMultipleChoice', core),
    make('becomeApprover', core),
    make('proposalModules', core),
    make('manageMembers', group),
    make('mint', token),
    make('issuerMint', issuer),
    make('unstakingPeriod', staking),
    make('activeThreshold', staking && dao.votingModule.address),
  ].filter((made) => made !== null)
}
