import { lazy, Suspense, useContext } from 'react'
import { DeferredContext } from './DeferredContext'
import { ErrorBoundary } from './ErrorBoundary'
import { SafeText } from './SafeText'

const MarkdownRenderer = lazy(() => import('./MarkdownRenderer'))

/** Markdown from a proposer. It reads as plain text until the parser, which is large, has loaded, or if it fails. */
export function Markdown({ children }: { children: string }) {
  const plain = <SafeText>{children}</SafeText>
  const deferred = useContext(DeferredContext)
  return (
    <div className="markdown">
      <ErrorBoundary fallback={() => plain}>
        <Suspense fallback={plain}>
          {deferred ? plain : <MarkdownRenderer>{children}</MarkdownRenderer>}
        </Suspense>
      </ErrorBoundary>
    </div>
  )
}
