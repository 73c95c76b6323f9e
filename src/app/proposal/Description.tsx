import type { Proposal } from '../../core/daos/proposal'
import { Markdown } from '../../ui/Markdown'
import { ProposerText } from '../../ui/ProposerText'
import { SafeText } from '../../ui/SafeText'

/** The heading has room for about this much on a phone. */
const LONGEST_WHOLE_TITLE = 90

export function Description({ title, description }: Pick<Proposal, 'title' | 'description'>) {
  const isTitleCut = title.length > LONGEST_WHOLE_TITLE
  if (description.trim() === '' && !isTitleCut) return null
  return (
    <ProposerText>
      {isTitleCut && (
        <p className="whole-title">
          <SafeText>{title}</SafeText>
        </p>
      )}
      <Markdown>{description}</Markdown>
    </ProposerText>
  )
}
