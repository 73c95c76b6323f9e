import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart } from '../../chain/wasm'
import type { Expiration } from '../../cosmos/expiration'

/** Neutron's sub DAOs give a height. */
type Paused = { expiration: Expiration } | { until_height: number }

type State = {
  config: { name: string; description: string }
  /** v1 capitalises the key. */
  pause_info: { paused?: Paused; Paused?: Paused }
  voting_module: string
  /** v1 lists bare addresses. */
  proposal_modules: (string | { address: string; prefix: string; status: string })[]
}

export function queryCoreState(rpc: Rpc, address: string): Promise<State> {
  return queryContractSmart<State>(rpc, address, { dump_state: {} })
}

export function pausedUntil({ pause_info: info }: State): Expiration | undefined {
  const paused = info.paused ?? info.Paused
  return paused && ('until_height' in paused ? { at_height: paused.until_height } : paused.expiration)
}

export function listedModules(state: State) {
  return state.proposal_modules.map((module, index) =>
    typeof module === 'string' ? { address: module, prefix: prefixAt(index), status: 'enabled' } : module,
  )
}

/** A, B, … Z, AA, as v2 names its modules. v1 has no names, so its modules get them in listing order. */
function prefixAt(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26))
  return index < 26 ? letter : prefixAt(Math.floor(index / 26) - 1) + letter
}
