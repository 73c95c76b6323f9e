import { sameJson } from '../../core/cosmos/json'

const MOST_STEPS = 50

/**
 * Undo and redo for a form. A step starts with something that the author does, so all that the form then does
 * by itself, such as loading an action's defaults, belongs to that step.
 */
export class UndoHistory<Values> {
  private past: Values[] = []
  private future: Values[] = []
  private before?: Values

  constructor(
    private readonly form: { read(): Values; write(values: Values): void },
    private readonly onChange: () => void,
  ) {}

  can(direction: 'undo' | 'redo'): boolean {
    return (direction === 'undo' ? this.past : this.future).length > 0
  }

  /** Takes a snapshot just before the author does something that may change the form. */
  mark(): void {
    this.before = copyValues(this.form.read())
  }

  /** Records an undo step if the form has changed since `mark`. */
  notice(): void {
    if (this.before === undefined || sameJson(this.before, this.form.read())) return
    this.past = [...this.past.slice(1 - MOST_STEPS), this.before]
    this.future = []
    this.before = undefined
    this.onChange()
  }

  go(direction: 'undo' | 'redo'): void {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past]
    const values = from.pop()
    if (values === undefined) return
    to.push(copyValues(this.form.read()))
    this.before = undefined
    this.form.write(values)
    this.onChange()
  }
}

/**
 * Copies a form's plain objects and lists. Anything else, such as an exact number, is never changed in place.
 */
function copyValues<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyValues) as T
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype)
    return value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copyValues(field)])) as T
}
