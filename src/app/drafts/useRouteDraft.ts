import { useEffect, useRef } from 'react'
import { useSearchParams } from 'react-router'
import { useRecoilValue } from 'recoil'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../core/daos/registry'
import type { Dao } from '../../core/daos/types'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { prefilledDraft } from '../../core/formats/daoDao/prefilledDraft'
import { connectionAtom } from '../../state/connection'
import { useDao } from '../dao/useDao'
import { Refusal } from '../../core/formats/Refusal'
import { findNamedProposal } from '../proposal/findNamedProposal'
import { type Draft, type DraftHome, makeDraft } from '../../core/formats/drafts/draft'
import { readDraftLink } from '../../core/formats/drafts/draftLink'
import type { DraftSession } from './useDraftSession'

const PARAMETERS = ['draft', 'duplicate', 'prefill'] as const

/**
 * Opens the draft that `?draft=`, `?duplicate=` or DAO DAO's `?prefill=` names, and clears the parameter so
 * that a reload does not open it again. Gives true while it is reading the draft.
 */
export function useRouteDraft(session: DraftSession): boolean {
  const [params, setParams] = useSearchParams()
  const name = PARAMETERS.find((one) => params.has(one))
  const value = params.get(name ?? '') ?? ''
  const { chain, rpc } = useRecoilValue(connectionAtom)
  const dao = useDao()
  // The session and the DAO change while a draft is being read, which must not start the reading again.
  const latest = useRef({ session, dao, setParams })
  latest.current = { session, dao, setParams }

  useEffect(() => {
    if (!name) return
    let wanted = true
    const { dao, session } = latest.current
    const { home } = session.open.store
    const read = {
      draft: () => readDraftLink(value),
      duplicate: () => copyProposal(rpc, dao, value, home),
      prefill: () => prefilledDraft({ chain, rpc, sender: home.dao }, value),
    }
    read[name]()
      .then(
        (draft) =>
          wanted && latest.current.session.receive(draft, name === 'duplicate' ? 'proposal' : 'link'),
      )
      .catch((error: unknown) => wanted && latest.current.session.refuse(error))
      .finally(() => wanted && latest.current.setParams({}, { replace: true }))
    return () => {
      wanted = false
    }
  }, [name, value, chain, rpc])

  return name !== undefined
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
