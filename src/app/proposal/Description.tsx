import { useContext } from 'react'
import { DeferredContext } from '../../state/review/DeferredContext'
import { Markdown } from '../../ui/Markdown'
import { SafeText } from '../../ui/SafeText'

/** Plain text while the cards come first, as it is while the Markdown parser loads. */
export function Description({ text }: { text: string }) {
  if (!useContext(DeferredContext)) return <Markdown>{text}</Markdown>
  return (
    <div className="markdown">
      <SafeText>{text}</SafeText>
    </div>
  )
}
