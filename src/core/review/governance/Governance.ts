import type { JsonObject } from '../../cosmos/json'
import type { TokenRef } from '../../cosmos/token'
import type { ProposingTerms } from '../../daos/types'

export type GovernanceModule = { address: string; config: JsonObject; terms?: ProposingTerms }

/** Who decides in a DAO, and by what rules. */
export type Governance = {
  /** The cw4 group that gives the voting power, with its weights by address. */
  group?: { address: string; weights: JsonObject }
  /** Without a group: the power of the voters that are known, by address. There may be more. */
  voters?: JsonObject
  totalPower: string
  powerToken?: TokenRef
  /** The enabled proposal modules. */
  modules: GovernanceModule[]
}
