import type { ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { startI18n } from '../ui/i18n'
import { ExampleScope } from './ExampleScope'
import type { ExampleSender } from './scopes'

/** Code that loads on demand can be slow to compile in a test runner. */
const PATIENCE_MS = 60_000
const QUIET_TURNS = 3

/** Renders `ui` in a scope, waits until nothing is loading or changing, and gives what `read` makes of it. */
export async function mount<T>(
  scope: ExampleSender,
  ui: ReactNode,
  read: (container: HTMLElement) => T | Promise<T>,
) {
  startI18n()
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  try {
    flushSync(() => root.render(<ExampleScope scope={scope}>{ui}</ExampleScope>))
    await settle(container)
    return await read(container)
  } finally {
    root.unmount()
    container.remove()
  }
}

async function settle(container: HTMLElement): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS
  let last: string | null = null
  for (let quiet = 0; quiet < QUIET_TURNS;) {
    if (Date.now() > deadline) throw new Error(`The page never finished loading: ${container.textContent}`)
    await new Promise((resolve) => setTimeout(resolve))
    const text = container.textContent
    quiet = text === last && !container.querySelector('[aria-busy]') ? quiet + 1 : 0
    last = text
  }
}
