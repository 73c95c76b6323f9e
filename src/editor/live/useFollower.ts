import { useLayoutEffect } from 'react'
import { type FieldValues, type Path, useFormContext, type UseFormReturn } from 'react-hook-form'
import { isJsonObject, jsonAt, sameJson } from '../../core/cosmos/json'
import { type Follower, rebaseDraft } from './rebaseDraft'

type Form<Values extends FieldValues> = Pick<UseFormReturn<Values>, 'control' | 'getValues' | 'setValue'>

const byForm = new WeakMap<object, { followers: Set<Follower>; timer?: ReturnType<typeof setTimeout> }>()
let isWriting = false

/**
 * Lets a value of the form follow something else, such as the chain. `changes` must be pure: it is part of the next
 * rebase of the whole form, which comes after each render of the caller and before the form is saved or signed.
 *
 * @example useFollower(name, (valueAt) => (price && valueAt(name) === '' ? { [name]: price } : {}))
 */
export function useFollower(name: string, changes: Follower['changes'], subject?: string): void {
  const form = useFormContext()
  useLayoutEffect(() => {
    const state = byForm.get(form.control) ?? { followers: new Set() }
    byForm.set(form.control, state)
    const follower = { name, changes, subject }
    state.followers.add(follower)
    // Deferred, so that after a move every card has registered under its new name.
    state.timer ??= setTimeout(() => {
      state.timer = undefined
      rebaseForm(form)
    })
    return () => void state.followers.delete(follower)
  })
}

/**
 * The only writer of a form besides its author. It sets just the leaves that differ, so that
 * boxes keep their focus.
 */
export function rebaseForm<Values extends FieldValues>({ control, getValues, setValue }: Form<Values>): void {
  const before = getValues()
  const after = rebaseDraft(before, byForm.get(control)?.followers ?? [])
  const leaves = Object.keys(after).flatMap((key) => changedLeaves(key, before[key], after[key]))
  isWriting = true
  try {
    for (const [name, value] of leaves as [Path<Values>, never][])
      setValue(name, value, { shouldValidate: control.getFieldState(name).invalid })
  } finally {
    isWriting = false
  }
}

/** Whether the change that a form is announcing comes from a rebase. */
export function isRebasing(): boolean {
  return isWriting
}

function changedLeaves(name: string, before: unknown, after: unknown): [string, unknown][] {
  if (before === after) return []
  const keys = Object.keys(after ?? {})
  const isSameShape = Array.isArray(after)
    ? Array.isArray(before) && before.length === after.length
    : isJsonObject(before) && isJsonObject(after) && Object.keys(before).every((key) => key in after)
  // A key with a dot or a bracket cannot be part of a field's name.
  if (isSameShape && keys.every((key) => /^\w+$/.test(key)))
    return keys.flatMap((key) => changedLeaves(`${name}.${key}`, jsonAt(before, key), jsonAt(after, key)))
  const isSame = sameJson(before, after) && (before === undefined) === (after === undefined)
  return isSame ? [] : [[name, after]]
}
