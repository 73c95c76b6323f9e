import { useContext } from 'react'
import type { Proposal } from '../../core/daos/proposal'
import { DeferredContext } from '../../state/review/DeferredContext'
import { Markdown } from '../../ui/Markdown'
import { ProposerText } from '../../ui/ProposerText'
import { SafeText } from '../../ui/SafeText'

/** The heading has room for about this much on a phone. */
const LONGEST_WHOLE_TITLE = 90

/** The proposer's words. Plain text while the cards come first, as it is while the Markdown parser loads. */
export function Description({ title, description }: Pick<Proposal, 'title' | 'description'>) {
  const isDeferred = useContext(DeferredContext) !== undefined
  const isTitleCut = title.length > LONGEST_WHOLE_TITLE
  if (description.trim() === '' && !isTitleCut) return null
  return (
    <ProposerText>
      {isTitleCut && (
        <p className="whole-title">
          <SafeText>{title}</SafeText>
        </p>
      )}
      {isDeferred ? (
        <div className="markdown">
          <SafeText>{description}</SafeText>
        </div>
      ) : (
        <Markdown>{description}</Markdown>
      )}
    </ProposerText>
  )
}
