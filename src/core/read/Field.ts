import type { Json } from '../cosmos/json'
import { Shape } from './Shape'

/** How one value of an action's data is written in a message. */
export interface Field<T> {
  /** What a new action starts with. */
  initial: T
  /** Undefined leaves the key out. */
  toWire(value: T): Json | undefined
  /** Gives undefined if the wire value does not have this field's type. */
  fromWire(wire: Json | undefined): T | undefined
}

export type Fields = Record<string, Field<unknown>>

/** The data of an action with these fields. */
export type DataOf<F extends Fields> = { [Name in keyof F]: F[Name]['initial'] }

/** Stands for one field in a template. */
export class Slot extends Shape {
  constructor(
    readonly name: string,
    field: Field<unknown>,
  ) {
    super(
      (data) => field.toWire(data[name]),
      (wire, data) => (data[name] = field.fromWire(wire)) !== undefined,
    )
  }
}

export type Slots<F extends Fields> = Record<keyof F, Slot>

export function slotsOf<F extends Fields>(fields: F): Slots<F> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, new Slot(name, field)]),
  ) as Slots<F>
}

export function initialData<F extends Fields>(fields: F): DataOf<F> {
  const entries = Object.entries(fields).map(([name, field]) => [name, structuredClone(field.initial)])
  return Object.fromEntries(entries) as DataOf<F>
}
