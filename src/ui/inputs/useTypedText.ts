import { useState } from 'react'

/**
 * Keeps the text in a box as it was typed while the form holds a cleaned-up value. When something else
 * changes the value, the box follows.
 */
export function useTypedText<T>(value: T, toText: (value: T) => string) {
  const [typed, setTyped] = useState<{ text: string; value: unknown }>()
  const text = typed && (typed.value || '') === (value || '') ? typed.text : toText(value)
  return [text, (next: string, stored: unknown) => setTyped({ text: next, value: stored })] as const
}
