import { jsonAt, parseJson, stringifyJson } from '../../core/cosmos/json'
import { type Draft, type DraftHome, type Origin, ORIGINS } from '../../core/formats/drafts/draft'
import { readOwnDraft } from '../../core/formats/drafts/readDraft'
import {
  attempt,
  keepTabText,
  listKeys,
  readShared,
  readTabText,
  readText,
  removeOverflow,
  removeText,
  type StoragePlace,
  storageStore,
  writeText,
} from '../../state/storage'

/** `draft` is absent where the text is damaged or from a later release. */
export type StoredDraft = { id: string; text: string; draft?: Draft; origin?: Origin; savedAt: number }

const MAX_DATE_MS = 8.64e15

/** The drafts of one DAO. Each has a key of its own, so two tabs never write over each other's list. */
export class DraftStore {
  private readonly prefix: string
  private readonly openKey: string
  /** Has a new value after each change, from this tab or from another. */
  readonly changes = storageStore('docket/v1/drafts/', () => ({}))

  constructor(readonly home: DraftHome) {
    const scope = `${encodeURIComponent(home.chainId)}/${home.dao}`
    this.prefix = `docket/v1/drafts/${scope}/`
    this.openKey = `openDraft/${scope}`
  }

  ids(): string[] {
    return listKeys(this.prefix).map((key) => key.slice(this.prefix.length))
  }

  /** The most recently saved first. */
  list(): StoredDraft[] {
    return this.ids()
      .flatMap((id) => this.read(id) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt)
  }

  read(id: string): StoredDraft | undefined {
    return toStored(id, readText(this.prefix + id))
  }

  /** True where storage had no room for this tab's version, and another tab has saved its own since. */
  isOvertaken({ id, savedAt }: StoredDraft): boolean {
    return (toStored(id, this.sharedText(id))?.savedAt ?? 0) > savedAt
  }

  /** Drops this tab's private version of the draft, so that it reads the one that other tabs see. */
  yieldToOtherTabs(id: string): void {
    removeOverflow(this.prefix + id)
  }

  sharedText(id: string): string | undefined {
    return readShared(this.prefix + id)
  }

  write(id: string, draft: Draft, origin?: Origin): StoragePlace {
    return writeText(this.prefix + id, stringifyJson({ ...draft, origin, savedAt: Date.now() }))
  }

  remove(id: string): void {
    removeText(this.prefix + id)
    this.changes.reset()
  }

  /** The draft that this tab had open, which a reload returns to. */
  get openId(): string | undefined {
    return readTabText(this.openKey) || undefined
  }

  set openId(id: string) {
    keepTabText(this.openKey, id)
  }
}

function toStored(id: string, text?: string): StoredDraft | undefined {
  if (text === undefined) return undefined
  const value = attempt(() => parseJson(text)) ?? null
  const savedAt = jsonAt(value, 'savedAt')
  return {
    id,
    text,
    draft: attempt(() => readOwnDraft(value)),
    origin: ORIGINS.find((origin) => origin === jsonAt(value, 'origin')),
    savedAt: typeof savedAt === 'number' && Math.abs(savedAt) < MAX_DATE_MS ? savedAt : 0,
  }
}

export function newDraftId(): string {
  // `randomUUID` needs a secure origin, which a page served on a local network is not.
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('')
}
