import { stringifyJson } from '../core/cosmos/json'

/** JSON that is safe to print: it also escapes control characters that JSON allows and a terminal obeys. */
export function inertJson(value: unknown): string {
  return stringifyJson(value, 2).replace(
    /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
