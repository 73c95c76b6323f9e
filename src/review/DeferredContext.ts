import { createContext } from 'react'

/** True while heavy parts that a reader can wait for, such as the Markdown parser, should not start to load. */
export const DeferredContext = createContext(false)
