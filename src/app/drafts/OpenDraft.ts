import { type Json, parseJson, sameJson, stringifyJson } from '../../core/cosmos/json'
import {
  type Draft,
  type DraftContent,
  isBlankDraft,
  makeDraft,
  type Origin,
} from '../../core/formats/drafts/draft'
import { type DraftStore, newDraftId } from './DraftStore'
import { attempt, type StoragePlace } from '../../state/storage'

/** The draft that a tab is editing, and its link to storage. */
export class OpenDraft {
  /** Identifies this opening of the draft, even if `id` changes. */
  readonly key = newDraftId()
  /** Where the draft is stored. Absent while there is nothing to keep. */
  storedIn?: StoragePlace
  /** The ids that the draft had before another tab's changes made this tab continue in a copy. */
  readonly formerIds: string[] = []
  /** Set by the editor while it is on the page. */
  readEditor?: () => DraftContent
  private sharedText?: string
  private discarded = false

  private constructor(
    readonly store: DraftStore,
    public id: string,
    public draft: Draft,
    public origin?: Origin,
  ) {
    this.sharedText = store.sharedText(id)
    store.openId = id
  }

  static create(store: DraftStore, draft = makeDraft(store.home), origin?: Origin): OpenDraft {
    const open = new OpenDraft(store, newDraftId(), draft, origin)
    if (!isBlankDraft(draft)) open.storedIn = store.write(open.id, draft, origin)
    open.sharedText = store.sharedText(open.id)
    return open
  }

  /**
   * Opens a stored draft: by default this tab's last, or in a new tab the latest. A blank one
   * if there is none.
   */
  static resume(
    store: DraftStore,
    id = store.openId ?? store.list().find(({ draft }) => draft)?.id,
  ): OpenDraft {
    const stored = id === undefined ? undefined : store.read(id)
    if (id !== undefined && !stored) return new OpenDraft(store, id, makeDraft(store.home))
    if (!stored?.draft) return OpenDraft.create(store)
    const open = new OpenDraft(store, stored.id, stored.draft, stored.origin)
    const isShared = stored.text === open.sharedText
    if (!isShared && store.isOvertaken(stored)) open.fork()
    open.storedIn = isShared ? 'browser' : store.write(open.id, open.draft, open.origin)
    open.sharedText = store.sharedText(open.id)
    return open
  }

  get forked(): boolean {
    return this.formerIds.length > 0
  }

  /** Stores what the editor holds, if that has changed, and gives the draft. */
  save(content = this.readEditor?.()): Draft {
    if (!content) return this.draft
    // The form changes its values in place, so the draft takes a copy.
    const copy = attempt((): Json | DraftContent => parseJson(stringifyJson(content))) ?? content
    const draft = { ...makeDraft(this.store.home, copy as DraftContent), name: this.draft.name }
    if (!sameJson(draft, this.draft)) this.write(draft)
    return this.draft
  }

  rename(name: string): void {
    this.write({ ...this.draft, name: name || undefined })
  }

  /** The author has checked what was imported. */
  clearOrigin(): void {
    this.origin = undefined
    this.write(this.draft)
  }

  /** Removes the draft once it is proposed or deleted, unless another tab has changed it since. */
  discard(): void {
    this.discarded = true
    if (!this.changedElsewhere()) this.store.remove(this.id)
  }

  private changedElsewhere(): boolean {
    const shared = this.store.sharedText(this.id)
    return shared !== undefined && shared !== this.sharedText
  }

  private fork(): void {
    this.store.yieldToOtherTabs(this.id)
    this.formerIds.push(this.id)
    this.store.openId = this.id = newDraftId()
  }

  private write(draft: Draft): void {
    if (this.discarded) return
    this.draft = draft
    if (this.changedElsewhere()) this.fork()
    if (isBlankDraft(draft)) this.store.remove(this.id)
    this.storedIn = isBlankDraft(draft) ? undefined : this.store.write(this.id, draft, this.origin)
    this.sharedText = this.store.sharedText(this.id)
    this.store.changes.reset()
  }
}
