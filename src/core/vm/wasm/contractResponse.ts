import type { ChainEvent, Context } from '../sdk/context'
import { ChainError } from '../sdk/errors'
import { anyJson, binary, string, u64 } from '../serde/scalars'
import { type Infer, list, openStruct, option, word } from '../serde/shapes'

const attributes = list(openStruct({ key: string, value: string }))

const subMessage = openStruct({
  id: u64,
  payload: option(binary),
  msg: anyJson,
  gas_limit: option(u64),
  reply_on: word('always', 'error', 'success', 'never'),
})

export const contractResponse = openStruct({
  messages: list(subMessage),
  attributes,
  events: list(openStruct({ type: string, attributes })),
  data: option(binary),
})

export type SubMessage = Infer<typeof subMessage>
export type ContractResponse = Infer<typeof contractResponse>

/** Emits a contract's attributes and events, each marked with the address of the contract that claims it. */
export function emitContractEvents(context: Context, address: string, response: ContractResponse): void {
  const push = (type: string, claimed: ChainEvent['attributes']) =>
    context.events.push({
      type,
      attributes: [{ key: '_contract_address', value: address }, ...claimed.map(checkAttribute)],
    })

  if (response.attributes.length > 0) push('wasm', response.attributes)
  for (const event of response.events) {
    const type = event.type.trim()
    if (type.length <= 2) throw new ChainError('invalidEvent', `Event type too short: '${type}'`)
    push(`wasm-${type}`, event.attributes)
  }
}

function checkAttribute(attribute: { key: string; value: string }) {
  const key = attribute.key.trim()
  if (key === '') throw new ChainError('invalidEvent', `Empty attribute key. Value: ${attribute.value}`)
  if (key.startsWith('_')) {
    throw new ChainError('invalidEvent', `Attribute key starts with reserved prefix _: '${key}'`)
  }
  return { key, value: attribute.value.trim() }
}
