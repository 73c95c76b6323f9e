import type { Schema } from '../../core/cosmos/protobuf/schema'

/**
 * `fromAddress` gives "From address". Field names come from the chain's definitions, and are not translated.
 */
export function fieldLabel(name: string): string {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** `/cosmos.bank.v1beta1.MsgSend` gives `MsgSend`. */
export function typeName(typeUrl: string): string {
  return typeUrl.slice(typeUrl.lastIndexOf('.') + 1)
}

export function isCoin(schema: Schema): boolean {
  return schema.kind === 'message' && Object.keys(schema.fields).join() === 'denom,amount'
}
