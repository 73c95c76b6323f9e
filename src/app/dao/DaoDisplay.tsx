import type { ReactNode } from 'react'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import type { Dao } from '../../core/daos/types'
import { treasurySelector } from '../../state/daos/daoSelectors'
import { NamesProvider } from '../names/NamesProvider'

type Props = { dao: Dao; withheld?: string[]; children: ReactNode }

/** Shows addresses and amounts as they stand within a DAO. */
export function DaoDisplay({ dao, withheld, children }: Props) {
  return (
    <NamesProvider dao={dao} withheld={withheld}>
      <DisplayProvider holdings={treasurySelector(dao)}>{children}</DisplayProvider>
    </NamesProvider>
  )
}
