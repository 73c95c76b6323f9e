import type { Rpc } from '../../core/chain/rpc/createRpc'
import { jsonAt, listAt } from '../../core/cosmos/json'
import { ask, gather, queryCreated } from '../../core/daos/related'
import { chainQuery } from '../../state/chainQuery'
import { useActionOptions } from '../../actionBase/useActions'
import { type LookupScope, useSearch } from '../lookups/useLookup'
import { querySubDaos, textOf } from '../../core/daos/coreLists'

type RelatedDao = {
  dao: string
  name: string
  admin: string
  /** Empty where no nomination is pending. */
  nominee: string
  isPaused: boolean
  /** Whether it is in the sender's list of sub DAOs. */
  isListed: boolean
  proposalModules: string[]
}

/** The sender, its sub DAOs, the DAOs that it created, and those that were typed. */
export async function queryRelatedDaos(rpc: Rpc, { sender, typed }: LookupScope): Promise<RelatedDao[]> {
  const [listed, created] = await Promise.all([querySubDaos(rpc, sender), queryCreated(rpc, sender, 'core')])
  return gather([sender, ...listed, ...created, ...typed], async (dao) => {
    const [state, nomination] = await Promise.all([
      ask(rpc, dao, { dump_state: {} }),
      ask(rpc, dao, { admin_nomination: {} }),
    ])
    if (state === null) return null
    return {
      dao,
      name: textOf(state, 'config', 'name'),
      admin: textOf(state, 'admin'),
      nominee: textOf(nomination, 'nomination'),
      isPaused: jsonAt(state, 'pause_info', 'paused') !== undefined,
      isListed: listed.includes(dao),
      // v1 lists bare addresses.
      proposalModules: listAt(state, 'proposal_modules').map(
        (module) => textOf(module) || textOf(module, 'address'),
      ),
    }
  })
}

export const relatedDaosSelector = chainQuery('relatedDaos', ({ rpc }, search: LookupScope) =>
  queryRelatedDaos(rpc, search),
)

/** Makes a `useChoices` that offers the DAOs on which the sender can take an action. */
export function daoChoices(canAct: (dao: RelatedDao, sender: string) => boolean) {
  return function useChoices(data: { dao: string }) {
    const { address } = useActionOptions()
    return useSearch(relatedDaosSelector, data.dao)
      ?.filter((related) => canAct(related, address))
      .map(({ dao, name }) => ({ label: [name, dao], data: { dao } }))
  }
}
