import type { ProposalOption } from '../../daos/proposal'
import type { JsonObject } from '../../cosmos/json'

export const DRAFT_VERSION = 1

/** The multiple-choice contract's own bounds. */
export const MIN_OPTIONS = 2
export const MAX_OPTIONS = 20

/** The form state of an action that has no valid messages yet. `at` is the number of messages before it. */
export type Unfinished = { at: number; key: string; data?: JsonObject; base?: JsonObject }

/** The live settings that an author started from, for the action whose first message is at `at`. */
export type Base = { at: number; key: string; data: JsonObject }

/** The proposal itself, or one of its options. */
export type DraftPart = ProposalOption & { unfinished?: Unfinished[]; bases?: Base[] }

/** What the editor holds of a draft. */
export type DraftContent = DraftPart & { module?: string; options?: DraftPart[] }

/** The DAO that a draft is for. */
export type DraftHome = { chainId: string; dao: string }

/** The format of browser storage, files and links. docs/drafts.md describes it, and it may only ever grow. */
export type Draft = { version: typeof DRAFT_VERSION; name?: string } & DraftHome & DraftContent

export const ORIGINS = ['link', 'file', 'proposal'] as const

/** Where a draft came from, if its author did not type it. */
export type Origin = (typeof ORIGINS)[number]

export function makeDraft({ chainId, dao }: DraftHome, content?: DraftContent): Draft {
  return { version: DRAFT_VERSION, chainId, dao, title: '', description: '', msgs: [], ...content }
}

export function isBlankPart({ title, description, msgs, unfinished = [] }: DraftPart): boolean {
  return title === '' && description === '' && msgs.length === 0 && unfinished.length === 0
}

export function isBlankDraft(draft: Draft): boolean {
  return !draft.name && [draft, ...(draft.options ?? [])].every(isBlankPart)
}

/** A draft's name, or else its title. Empty if it has neither. */
export function nameOf({ name, title }: Draft): string {
  return name?.trim() || title.trim()
}

export function countActions({ msgs, unfinished = [], options = [] }: DraftContent): number {
  return options.reduce((count, option) => count + countActions(option), msgs.length + unfinished.length)
}

export function countUnfinished({ unfinished = [], options = [] }: DraftContent): number {
  return options.reduce((count, option) => count + countUnfinished(option), unfinished.length)
}
