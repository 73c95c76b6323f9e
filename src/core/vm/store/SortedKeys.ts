import type { Order } from '../bytecode/ContractCode'

export class SortedKeys {
  private readonly keys: string[] = []

  add(key: string): void {
    const position = this.positionOf(key)
    if (this.keys[position] !== key) this.keys.splice(position, 0, key)
  }

  /** The keys from `start` up to, but not including, `end`. */
  between(start: string, end: string, order: Order): string[] {
    const keys = this.keys.slice(this.positionOf(start), this.positionOf(end))
    return order === 'ascending' ? keys : keys.reverse()
  }

  private positionOf(key: string): number {
    let low = 0
    let high = this.keys.length
    while (low < high) {
      const middle = (low + high) >> 1
      if ((this.keys[middle] ?? key) < key) low = middle + 1
      else high = middle
    }
    return low
  }
}
