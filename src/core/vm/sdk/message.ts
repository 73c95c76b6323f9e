import { normalizeAddress } from './address'
import type { Context } from './context'
import { withContext } from './errors'

/** A message of a transaction or a contract, ready to run. */
export interface Message {
  typeUrl: string
  /** The decoded fields. */
  value: unknown
  signer: string
  /** The checks that need no state. A transaction that fails them never reaches a block. */
  validate(): void
  /** Gives the encoded response. */
  run(context: Context): Uint8Array
}

interface Behaviour<T> {
  signer(msg: T): string
  validate?(msg: T, prefix: string): void
  run(context: Context, msg: T, signer: string): Uint8Array
}

export function defineMessage<T>(
  codec: { typeUrl: string; decode(bytes: Uint8Array): T },
  behaviour: NoInfer<Behaviour<T>>,
) {
  const create = (value: T, prefix: string): Message => {
    const signer = withContext('sender', () => normalizeAddress(behaviour.signer(value), prefix))
    return {
      typeUrl: codec.typeUrl,
      value,
      signer,
      validate: () => behaviour.validate?.(value, prefix),
      run: (context) => behaviour.run(context, value, signer),
    }
  }
  return {
    typeUrl: codec.typeUrl,
    create,
    decode: (bytes: Uint8Array, prefix: string) => create(codec.decode(bytes), prefix),
  }
}
