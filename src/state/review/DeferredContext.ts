import { createContext } from 'react'

/**
 * Has a value while heavy parts that a reader can wait for, such as the review, should not start to load. A list of
 * cards calls it once all its messages are read.
 */
export const DeferredContext = createContext<(() => void) | undefined>(undefined)
