import type { Dao } from '../../core/daos/types'
import { hasUnanswered, type OursOptions, queryControl, queryOurs } from '../../core/ours/queryOurs'
import { chainReading, useReading } from '../chainReading'
import { useChain } from '../connection'
import { useAddedContracts } from './addedContracts'

type Search = { dao: Dao; added: string[] }

type Extras = Pick<OursOptions, 'positions' | 'showsPowers'>

const controlReading = chainReading(
  'control',
  ({ rpc, chain, cache, isAsked }, { dao, added }: Search) =>
    queryControl(rpc, dao, { cache, added, notes: chain.polytoneNotes, isFresh: isAsked }),
  { isIncomplete: ({ ours }) => hasUnanswered(ours) },
)

const oursReading = chainReading(
  'ours',
  ({ rpc, chain, cache, isAsked }, { dao, ...options }: Search & Extras) =>
    queryOurs(rpc, dao, { ...options, cache, notes: chain.polytoneNotes, isFresh: isAsked }),
  { isIncomplete: hasUnanswered },
)

function useSearch(dao: Dao): Search {
  return { dao, added: useAddedContracts({ chainId: useChain().chainId, dao: dao.address }) }
}

/** What a DAO controls, who has power over that, and whether it can still decide. */
export function useControl(dao: Dao) {
  return useReading(controlReading(useSearch(dao)))
}

/** What a DAO controls. Asking for `positions` also reads the history of its transfers. */
export function useOurs(dao: Dao, { positions = false, showsPowers = false }: Extras = {}) {
  return useReading(oursReading({ ...useSearch(dao), positions, showsPowers }))
}
