import { Component, type ReactNode } from 'react'
import { errorMessage } from '../core/cosmos/errorMessage'

type Props = {
  fallback: (error: unknown, retry: () => void) => ReactNode
  children: ReactNode
}
type State = { failure?: { error: unknown } }

/** How Chromium and Firefox, Safari, and Vite's loader say that one of the app's files did not arrive. */
const MISSING_FILE = /dynamically imported module|Importing a module script failed|Unable to preload CSS/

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
      // A browser remembers a failed import until the page loads again.
      if (MISSING_FILE.test(errorMessage(failure.error))) location.reload()
      else this.setState({ failure: undefined })
    })
  }
}
