import type { ReactNode } from 'react'
import { type Gated, useSigningGate } from './useSigningGate'

/** The one button that signs a list, under its verdict. */
export function CheckedButton({ children, ...gated }: Gated & { children: ReactNode }) {
  const { verdicts, buttonProps, notice } = useSigningGate(gated)
  return (
    <>
      {verdicts}
      <button className="primary" {...buttonProps()}>
        {children}
      </button>
      {notice}
    </>
  )
}
