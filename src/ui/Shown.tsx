import { createContext, type ReactNode, useContext, useLayoutEffect } from 'react'

/**
 * Reports that the value at a path of the form is on screen. Call the function that it gives
 * when it no longer is.
 */
export const ShownContext = createContext<((fieldName: string) => () => void) | undefined>(undefined)

/** Tells a plugin's card that these values need not be listed under it. */
export function useShown(...fieldNames: string[]): void {
  const show = useContext(ShownContext)
  const names = fieldNames.join('\n')
  useLayoutEffect(() => {
    const hiders = show && names ? names.split('\n').map(show) : []
    return () => hiders.forEach((hide) => hide())
  }, [show, names])
}

type Props = { fieldNamePrefix: string; fields: string[]; children: ReactNode }

/**
 * Wraps what shows fields whole, without an input.
 *
 * @example <Shown fieldNamePrefix={props.fieldNamePrefix} fields={['to']}><Address address={props.data.to} /></Shown>
 */
export function Shown({ fieldNamePrefix, fields, children }: Props) {
  useShown(...fields.map((name) => fieldNamePrefix + name))
  return children
}
