import { exampleAddress } from '../cosmos/address'
import { type Filling, type Inferred, sampleOf, variantSample } from './Inferred'
import { Exhausted } from './Prober'

/** Enough to try each variant of most nested enums. */
const TURNS = 3
/** `exampleAddress` has no more. */
const MOST_ADDRESSES = 256

/** Sends each method with another address in every string, and marks those that the contract asks to have checked. */
export function findAddresses(
  type: Inferred,
  prefix: string,
  send: (json: string, onAddress: (address: string) => void) => void,
): void {
  const writers =
    type.kind === 'enum'
      ? type.variants.map((variant) => (full: Filling) => variantSample(variant, full))
      : [(full: Filling) => sampleOf(type, full)]
  try {
    for (const write of writers) {
      const sent = new Set<string | undefined>([undefined])
      for (let turn = 0; turn < TURNS; turn++) {
        const places = new Map<string, { isChecked?: boolean }>()
        const text: Filling['text'] = (place) => {
          if (places.size >= MOST_ADDRESSES) return 'a'
          const address = exampleAddress(prefix, places.size)
          places.set(address, place)
          return address
        }
        const json = write({ turn, text })
        if (json === undefined || sent.has(json) || places.size === 0) continue
        sent.add(json)
        send(json, (address) => Object.assign(places.get(address) ?? {}, { isChecked: true }))
      }
    }
  } catch (error) {
    if (!(error instanceof Exhausted)) throw error
  }
}
