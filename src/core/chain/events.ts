export type TxEvent = { type: string; attributes: { key: string; value: string }[] }

/** The first value of `key` in the event. */
export function eventAttribute(event: TxEvent, key: string): string | undefined {
  return event.attributes.find((attribute) => attribute.key === key)?.value
}

/**
 * The `wasm` and `wasm-*` events that this contract emitted, in order.
 * Any contract can emit any attribute except the address, which the chain puts first.
 */
export function contractEvents(events: TxEvent[], contract: string): TxEvent[] {
  return events.filter(
    (event) => /^wasm(-|$)/.test(event.type) && eventAttribute(event, '_contract_address') === contract,
  )
}
