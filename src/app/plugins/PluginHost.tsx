import type { ReactNode } from 'react'

export function PluginHost({ children }: { children: ReactNode }) {
  return children
}
