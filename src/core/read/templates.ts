import { fromBase64Json, toBase64Json } from '../cosmos/base64Json'
import { isJsonObject, JsonError, parseJson, sameJson, stringifyJson } from '../cosmos/json'
import type { Slot } from './Field'
import { readTemplate, Shape, type Template, type Values, writeTemplate } from './Shape'

/** A call of a contract. Without `funds`, a call that carries any is no match. */
export function wasmExecute(contract: Template, msg: Template, funds: Template = []): Template {
  return { wasm: { execute: { contract_addr: contract, msg, funds } } }
}

/** JSON that travels as base64, such as the message inside a cw20 `send`. */
export function inBase64(template: Template): Template {
  return new Shape(
    (data) => toBase64Json(writeTemplate(template, data)),
    (wire, data) => {
      const inner = typeof wire === 'string' ? fromBase64Json(wire) : undefined
      return inner !== undefined && 'value' in inner && readTemplate(template, inner.value, data)
    },
  )
}

/** JSON that travels as the text of a string, such as the value of a DAO's item. */
export function inJsonText(template: Template): Template {
  return new Shape(
    (data) => stringifyJson(writeTemplate(template, data)),
    (wire, data) => {
      try {
        return typeof wire === 'string' && readTemplate(template, parseJson(wire), data)
      } catch (error) {
        if (error instanceof JsonError) return false
        throw error
      }
    },
  )
}

/** A key such as `cw20:<address>`: a name, and then text fields, with colons between them. */
export function namespaced(name: string, ...slots: Slot[]): Template {
  return new Shape(
    (data) => [name, ...slots.map((slot) => data[slot.name])].join(':'),
    (wire, data) => {
      const [first, ...parts] = typeof wire === 'string' ? wire.split(':') : []
      if (first !== name || parts.length !== slots.length) return false
      slots.forEach((slot, index) => (data[slot.name] = parts[index]))
      return true
    },
  )
}

/** A second use of a field that an earlier part of the template has read. It matches only the same value. */
export function again(slot: Slot): Template {
  return new Shape(slot.write, (wire, data) => {
    const here: Values = {}
    return slot.read(wire, here) && sameJson(here[slot.name], data[slot.name])
  })
}

/** One of several forms, chosen by a field. Reading tries them in order, and sets the field. */
export function byField(slot: Slot, forms: Record<string, Template>): Template {
  return new Shape(
    (data) => writeTemplate(forms[String(data[slot.name])], data),
    (wire, data, following) =>
      Object.entries(forms).some(([name, form]) => {
        // Read into a copy, so that a form that fails half-way leaves no data behind.
        const attempt = { ...data, [slot.name]: name }
        return readTemplate(form, wire, attempt, following) && Boolean(Object.assign(data, attempt))
      }),
  )
}

/** Several messages in a row that make one action. */
export function sequence(first: Template, ...rest: Template[]): Template {
  return new Shape(
    (data) => writeTemplate([first, ...rest], data),
    (wire, data, following) =>
      readTemplate(first, wire, data) &&
      (!following || readTemplate(rest, following.slice(0, rest.length), data)),
  )
}

/**
 * Writes the JSON object in `others` beside the template's own keys, so that replacing a
 * config keeps the fields that Docket does not know. It never reads them: such a message goes
 * to a more general card, which shows it whole.
 */
export function carryingOver(others: Slot, template: { [key: string]: Template }): Template {
  return new Shape(
    (data) => {
      const [unknown, known] = [others.write(data), writeTemplate(template, data)]
      return isJsonObject(unknown) && isJsonObject(known) ? { ...unknown, ...known } : known
    },
    (wire, data) => readTemplate(template, wire, data),
  )
}
