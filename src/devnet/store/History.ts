import { type Changes, Store } from './Store'

/** Every value that each key has had, so that any past height can be queried. */
export class History {
  private readonly versions = new Map<string, { height: number; value: Uint8Array | undefined }[]>()
  private readonly sortedKeys: string[] = []

  commit(height: number, changes: Changes): void {
    for (const [key, value] of changes) {
      const versions = this.versions.get(key) ?? []
      if (versions.push({ height, value }) > 1) continue
      this.versions.set(key, versions)
      this.sortedKeys.splice(this.positionOf(key), 0, key)
    }
  }

  /** The state after the block at `height`. Writes to it last only if they are committed. */
  at(height: number): Store {
    const get = (key: string) =>
      this.versions.get(key)?.findLast((version) => version.height <= height)?.value
    const keys = (start: string, end: string) =>
      this.sortedKeys.slice(this.positionOf(start), this.positionOf(end)).filter(get)
    return new Store({ get, keys })
  }

  private positionOf(key: string): number {
    let low = 0
    let high = this.sortedKeys.length
    while (low < high) {
      const middle = (low + high) >> 1
      if ((this.sortedKeys[middle] ?? key) < key) low = middle + 1
      else high = middle
    }
    return low
  }
}
