import { useEffect, useRef } from 'react'
import { useSearchParams } from 'react-router'
import { useRecoilValue } from 'recoil'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../core/daos/registry'
import type { Dao } from '../../core/daos/types'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { connectionAtom } from '../../state/connection'
import { useDao } from '../dao/useDao'
import { Refusal } from '../files/Refusal'
import { findNamedProposal } from '../proposal/findNamedProposal'
import { type Draft, type DraftHome, makeDraft } from './draft'
import { readDraftLink } from './draftLink'
import type { Desk } from './useDesk'

/**
 * Hands the desk the draft that `?draft=` or `?duplicate=` names, and clears the parameter so that a reload does
 * not bring it again. True until then.
 */
export function useRouteDraft(desk: Desk): boolean {
  const [params, setParams] = useSearchParams()
  const [link, duplicate] = [params.get('draft'), params.get('duplicate')]
  const { rpc } = useRecoilValue(connectionAtom)
  const dao = useDao()
  // The desk and the DAO change while a draft is being read, which must not start the reading again.
  const latest = useRef({ desk, dao, setParams })
  latest.current = { desk, dao, setParams }

  useEffect(() => {
    if (link === null && duplicate === null) return
    let wanted = true
    const { dao, desk } = latest.current
    const reading =
      link === null ? copyProposal(rpc, dao, duplicate ?? '', desk.open.store.home) : readDraftLink(link)
    reading
      .then((draft) => wanted && latest.current.desk.receive(draft, link === null ? 'proposal' : 'link'))
      .catch((error: unknown) => wanted && latest.current.desk.refuse(error))
      .finally(() => wanted && latest.current.setParams({}, { replace: true }))
    return () => {
      wanted = false
    }
  }, [link, duplicate, rpc])

  return link !== null || duplicate !== null
}

async function copyProposal(rpc: Rpc, dao: Dao, name: string, home: DraftHome): Promise<Draft> {
  const named = findNamedProposal(dao.proposalModules, name)
  const proposal =
    named && (await findAdapter(PROPOSAL_ADAPTERS, named.module)?.queryProposal(rpc, named.module, named.id))
  if (!proposal) throw new Refusal('noSuchProposal', { name })
  const { title, description } = proposal
  // Beside options, a proposal's own messages only repeat the winner's.
  const msgs = proposal.options ? [] : proposal.msgs
  const options = proposal.options?.map(({ title, description, msgs }) => ({ title, description, msgs }))
  return makeDraft(home, { title, description, msgs, options, module: named.module.address })
}
