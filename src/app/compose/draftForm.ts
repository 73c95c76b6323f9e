import type { DraftAction } from '../../actions/editor/DraftEncoder'

/** The values of the one form that a proposal is written in. */
export type DraftForm = { title: string; description: string; actions: DraftAction[] }
