import { fromBase64, toBase64 } from '@cosmjs/encoding'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { isBase64 } from '../cosmos/isBase64'
import { isJsonObject, type Json } from '../cosmos/json'
import { type Codecs, loadedCodecs } from '../cosmos/protobuf/loadCodecs'
import { BYTES, type OpenedAny } from '../cosmos/protobuf/OpenedAny'
import { signerOf } from '../cosmos/protobuf/signerOf'
import { operatedValidator, operatorAccount } from '../cosmos/validatorAddress'
import { type Field, Slot } from './Field'
import { readTemplate, Shape, type Template, writeTemplate } from './Shape'
import { wire } from './wire'

/** The body of a `stargate` or `any` message, whose bytes hold `template`: an `OpenedAny` with slots. */
export function protobufBody(template: Template): Template {
  return new Shape(
    (data) => {
      const { typeUrl, value } = codecs().packAny(writeTemplate(template, data))
      return { type_url: typeUrl, value: toBase64(value) }
    },
    (body, data) => {
      const opened = openBody(body)
      return opened !== undefined && readTemplate(template, opened, data)
    },
  )
}

/**
 * A list of `Any` that is edited and shown as actions. `signer` sends those that do not name
 * a signer themselves.
 */
export function nestedMessages(messages: Slot, signer: Slot): Template {
  return new Shape(
    (data) =>
      (messages.write(data) as CosmosMsg[]).map((msg) =>
        codecs().toNestedAny(msg, String(signer.write(data))),
      ),
    (list, data) => {
      if (!Array.isArray(list) || !list.every(isJsonObject)) return false
      const first = list.map(signerOf).find(Boolean) ?? ''
      const msgs = list.map((opened) => codecs().fromNestedAny(opened, first))
      return messages.read(msgs, data) && (list.length === 0 || signer.read(first, data))
    },
  )
}

/** The same value of the data, written another way. */
export function writtenAs<T>(slot: Slot, field: Field<T>): Template {
  return new Slot(slot.name, field)
}

/** A `wire.integer()`, which protobuf holds as digits and not as a JSON number. */
export function asDigits(slot: Slot): Template {
  return writtenAs(slot, wire.amount())
}

/** The validator that the signer operates. */
export function ownValidator(signer: Slot): Template {
  return writtenAs<string>(signer, {
    initial: '',
    toWire: operatedValidator,
    fromWire: (validator) => (typeof validator === 'string' ? operatorAccount(validator) : undefined),
  })
}

function codecs(): Codecs {
  const loaded = loadedCodecs()
  if (!loaded) throw new Error('The protobuf codecs have not loaded')
  return loaded
}

/** Cached, since every action decodes the same message in turn. */
const openedBodies = new WeakMap<object, OpenedAny>()

function openBody(body: Json | undefined): OpenedAny | undefined {
  if (!isJsonObject(body) || typeof body.type_url !== 'string' || !isBase64(body.value)) return undefined
  const opened =
    openedBodies.get(body) ?? codecs().openAny({ typeUrl: body.type_url, value: fromBase64(body.value) })
  openedBodies.set(body, opened)
  return BYTES in opened ? undefined : opened
}
