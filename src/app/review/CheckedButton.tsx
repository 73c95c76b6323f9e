import type { ReactNode } from 'react'
import type { ProposalModule } from '../../adapters/types'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'

type Props = {
  /** Each list that could run: one, or one for each option of a multiple-choice proposal. */
  lists: CosmosMsg[][]
  module?: ProposalModule
  purpose: 'submit' | 'execute'
  disabled: boolean
  onClick(): void
  children: ReactNode
}

export function CheckedButton({ disabled, onClick, children }: Props) {
  return (
    <button type="button" className="primary" disabled={disabled} onClick={onClick}>
      {children}
    </button>
  )
}
