import { lazy, Suspense } from 'react'
import { SafeText } from './SafeText'

const MarkdownRenderer = lazy(() => import('./MarkdownRenderer'))

/** Markdown from a proposer. It reads as plain text until the parser, which is large, has loaded. */
export function Markdown({ children }: { children: string }) {
  return (
    <div className="markdown">
      <Suspense fallback={<SafeText>{children}</SafeText>}>
        <MarkdownRenderer>{children}</MarkdownRenderer>
      </Suspense>
    </div>
  )
}
