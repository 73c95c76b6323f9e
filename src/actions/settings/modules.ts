import { multipleChoiceAdapter } from '../../core/daos/multipleChoice'
import { singleChoiceAdapter } from '../../core/daos/singleChoice'
import type { Dao, Module, ProposalModule } from '../../core/daos/types'

export type ConfigurableModules = [ProposalModule, ...ProposalModule[]]

export function hasOptions(module: Module): boolean {
  return multipleChoiceAdapter.handles(module)
}

/** The DAO's proposal modules whose settings Docket knows, the enabled ones first. */
export function configurableModules(dao: Dao): ConfigurableModules | undefined {
  const [first, ...rest] = dao.proposalModules
    .filter((module) => hasOptions(module) || singleChoiceAdapter.handles(module))
    .sort((a, b) => Number(b.enabled) - Number(a.enabled))
  return first && [first, ...rest]
}
