import { lazy, Suspense } from 'react'
import { ErrorBoundary } from './ErrorBoundary'
import { SafeText } from './SafeText'

const MarkdownRenderer = lazy(() => import('./MarkdownRenderer'))

/**
 * Markdown from a proposer. It reads as plain text until the parser, which is large, has
 * loaded, or if it fails.
 */
export function Markdown({ children }: { children: string }) {
  const plain = <SafeText>{children}</SafeText>
  return (
    <div className="markdown">
      <ErrorBoundary fallback={() => plain}>
        <Suspense fallback={plain}>
          <MarkdownRenderer>{children}</MarkdownRenderer>
        </Suspense>
      </ErrorBoundary>
    </div>
  )
}
