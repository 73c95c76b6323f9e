import type { DraftEncoder } from '../../editor/DraftEncoder'
import type { ProposalModule } from '../../core/daos/types'
import type { DraftSession } from '../drafts/useDraftSession'
import type { DraftAction } from '../../core/read/fieldValues'

/** The proposal itself, or one of its options. */
export type FormPart = { title: string; description: string; actions: DraftAction[] }

/**
 * The values of the one form that a proposal is written in. Both `actions` and `options` are kept whichever
 * the module takes, so that trying another module loses nothing.
 */
export type DraftForm = FormPart & { module?: string; options: FormPart[] }

/** What the parts of the editor share, besides the form. */
export type Editing = {
  session: DraftSession
  module: ProposalModule
  encoder: DraftEncoder
  /** Counts the import boxes that hold something not yet added to the draft. */
  countUnadded(change: 1 | -1): void
}

export function isBlankOption({ title, description, actions }: FormPart): boolean {
  return !title && !description && actions.length === 0
}

export function emptyPart(): FormPart {
  return { title: '', description: '', actions: [] }
}
