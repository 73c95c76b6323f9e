import { Component, type ReactNode } from 'react'
import { isMissingFile } from './isMissingFile'
import { isFromLeaving } from './MayThrowOnLeaving'

type Props = {
  fallback: (error: unknown, retry: () => void) => ReactNode
  children: ReactNode
}
type State = { failure?: { error: unknown; isPassing: boolean } }

/** React reports what is caught here in the console. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {}

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error, isPassing: isFromLeaving() } }
  }

  override componentDidCatch() {
    if (this.state.failure?.isPassing) this.setState({ failure: undefined })
  }

  override render() {
    const { failure } = this.state
    if (!failure) return this.props.children
    if (failure.isPassing) return null
    return this.props.fallback(failure.error, () => {
      if (isMissingFile(failure.error)) location.reload()
      else this.setState({ failure: undefined })
    })
  }
}
