import { Component, type ReactNode } from 'react'
import { isMissingFile } from './isMissingFile'

type Props = {
  fallback: (error: unknown, retry: () => void) => ReactNode
  children: ReactNode
}
type State = { failure?: { error: unknown } }

/** React reports what is caught here in the console. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {}

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } }
  }

  override render() {
    const { failure } = this.state
    if (!failure) return this.props.children
    return this.props.fallback(failure.error, () => {
      if (isMissingFile(failure.error)) location.reload()
      else this.setState({ failure: undefined })
    })
  }
}
