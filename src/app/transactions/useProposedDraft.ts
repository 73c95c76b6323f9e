import { useEffect, useRef } from 'react'
import { useNavigate } from 'react-router'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { useChain } from '../../state/connection'
import { digestOf } from '../../state/outbox/holds'
import { changeEntry, useOutbox } from '../../state/outbox/outbox'
import { useDao } from '../dao/useDao'
import type { DraftSession } from '../drafts/useDraftSession'
import { paths } from '../paths'

/** Names the open draft with all that it holds, so that any edit makes it another. */
export function contentIdOf({ open }: DraftSession, module: ProposalModule): string {
  const { title, description, msgs, options, unfinished } = open.save()
  return `${open.id}/${digestOf([module.address, title, description, msgs, options, unfinished])}`
}

/**
 * Leaves the editor for the new proposal once the open draft is on chain, even if another tab sent it or the
 * page was reloaded. A draft that was edited after signing stays.
 */
export function useProposedDraft(session: DraftSession, module: ProposalModule): void {
  const navigate = useNavigate()
  const { chainId } = useChain()
  const { address } = useDao()
  const handled = useRef<string>()
  const proposed = useOutbox().findLast(
    ({ source, outcome }) =>
      outcome?.state === 'succeeded' && source.contentId?.startsWith(`${session.open.id}/`),
  )

  useEffect(() => {
    if (proposed?.outcome?.state !== 'succeeded' || handled.current === proposed.hash) return
    handled.current = proposed.hash
    if (proposed.source.contentId !== contentIdOf(session, module)) return
    session.discard()
    changeEntry(proposed.hash, { isSeen: true })
    // A submission that awaits approval has no id yet, and shows on the DAO's page.
    const id = proposalAdapterOf(module).createdProposalId(module, proposed.outcome.tx)
    void navigate(
      id === undefined ? paths.dao(chainId, address) : paths.proposal(chainId, address, module.prefix + id),
    )
  })
}
