import { useNavigate } from 'react-router'
import { type DraftContent, makeDraft } from '../../core/formats/drafts/draft'
import { useChain } from '../../state/connection'
import { DraftStore } from '../drafts/DraftStore'
import { OpenDraft } from '../drafts/OpenDraft'
import { paths } from '../paths'

/** Opens the editor on a new draft, beside those that the member already has. */
export function useStartDraft(dao: string): (content: Partial<DraftContent>) => void {
  const navigate = useNavigate()
  const home = { chainId: useChain().chainId, dao }
  return (content) => {
    OpenDraft.create(new DraftStore(home), { ...makeDraft(home), ...content })
    void navigate(paths.newProposal(home.chainId, dao))
  }
}
