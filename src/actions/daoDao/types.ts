import type { ReactNode } from 'react'
import type { CoreConfig } from '../../state/contracts'
import type { ActionComponentProps } from '../../actionBase/types'

/**
 * DAO DAO's `ActionComponent`, whose first parameter is the `options` prop. Docket's own
 * takes the data there.
 */
export type DaoDaoActionComponent<Options = undefined, Data = unknown> = (
  props: ActionComponentProps<Data> & (Options extends undefined ? unknown : { options: Options }),
) => ReactNode

export type ConfigResponse = CoreConfig

export type SubDao = { addr: string; charter?: string | null }
