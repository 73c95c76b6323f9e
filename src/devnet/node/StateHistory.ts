import { SortedKeys } from '../../core/vm/store/SortedKeys'
import { type Changes, Store } from '../../core/vm/store/Store'

/** Every value that each key has had, so that any past height can be queried. */
export class StateHistory {
  private readonly versions = new Map<string, { height: number; value: Uint8Array | undefined }[]>()
  private readonly sortedKeys = new SortedKeys()

  commit(height: number, changes: Changes): void {
    for (const [key, value] of changes) {
      const versions = this.versions.get(key) ?? []
      if (versions.push({ height, value }) > 1) continue
      this.versions.set(key, versions)
      this.sortedKeys.add(key)
    }
  }

  /** The state after the block at `height`. Writes to it last only if they are committed. */
  at(height: number): Store {
    const get = (key: string) =>
      this.versions.get(key)?.findLast((version) => version.height <= height)?.value
    return new Store({ get, keys: (...range) => this.sortedKeys.between(...range).filter(get) })
  }
}
