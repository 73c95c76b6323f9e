import { isJsonObject, type Json, jsonAt, sameJson } from '../cosmos/json'

export type Values = Record<string, unknown>

/** A part of a message that depends on an action's data, in both directions. */
export class Shape {
  constructor(
    readonly write: (data: Values) => Json | undefined,
    /**
     * Fills in `data`, or gives false if `wire` does not match. `following` is absent if only the first
     * message is tested.
     */
    readonly read: (wire: Json | undefined, data: Values, following?: Json[]) => boolean,
  ) {}
}

/** JSON with shapes in it. A key whose value is undefined is left out. */
export type Template = Shape | Json | undefined | Template[] | { [key: string]: Template }

export function writeTemplate(template: Template, data: Values): Json | undefined {
  if (template instanceof Shape) return template.write(data)
  if (Array.isArray(template)) return template.map((item) => writeTemplate(item, data) ?? null)
  if (!isJsonObject(template)) return template as Json | undefined
  const fields = Object.entries(template).map(([key, field]) => [key, writeTemplate(field, data)] as const)
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined))
}

/** Matches `wire` against the template exactly, and fills `data` from it. */
export function readTemplate(
  template: Template,
  wire: Json | undefined,
  data: Values,
  following?: Json[],
): boolean {
  if (template instanceof Shape) return template.read(wire, data, following)
  if (Array.isArray(template)) {
    if (!Array.isArray(wire) || wire.length !== template.length) return false
    return template.every((item, index) => readTemplate(item, wire[index], data))
  }
  if (!isJsonObject(template)) return sameJson(template, wire)
  if (!isJsonObject(wire)) return false
  return (
    Object.entries(template).every(([key, field]) => readTemplate(field, jsonAt(wire, key), data)) &&
    Object.keys(wire).every((key) => Object.hasOwn(template, key) || wire[key] === null)
  )
}
