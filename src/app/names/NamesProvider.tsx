import { lazy, type ReactNode, useMemo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { Dao } from '../../core/daos/types'
import { vouchedTokens } from '../../core/names/daoNames'
import { namesFor } from '../../core/names/namesFor'
import { useChain } from '../../state/connection'
import { useAcceptedTokens } from '../../state/names/acceptedTokens'
import { useAddressBook } from '../../state/names/addressBook'
import { daoNamesSelector } from '../../state/names/nameSelectors'
import { type Naming, NamingContext } from '../../state/names/NamingContext'
import { useOptional } from '../../state/useOptional'
import { useAccount } from '../../state/useWallets'
import { paths } from '../paths'
import { ScriptBoundary } from '../shell/Boundary'

const NameDialog = lazy(() => import('./NameDialog'))

type Props = {
  dao?: Dao
  /** Addresses to leave out of the DAO's book. Keep the list's identity stable. */
  withheld?: string[]
  children: ReactNode
}

/**
 * Gives the addresses below their names, and tokens their standing. A `DisplayProvider`
 * within it passes them on.
 */
export function NamesProvider({ dao, withheld, children }: Props) {
  const { t } = useTranslation()
  const chain = useChain()
  const you = useAccount()?.address
  const book = useAddressBook()
  const accepted = useAcceptedTokens(chain.chainId)
  const found = useOptional(dao && daoNamesSelector(dao))
  const [asked, askForName] = useState<string>()

  const naming = useMemo((): Naming => {
    const daoNames = found && {
      ...found,
      book: found.book.filter(({ address }) => !withheld?.includes(address)),
    }
    return {
      names: namesFor({ chain, dao, daoNames, you, book }, (key, replace) => t(key, { replace })),
      vouched: [...accepted, ...(found ? vouchedTokens(found) : [])],
      contractUrl: (address) => `#${paths.contract(chain.chainId, address, dao?.address)}`,
      askForName,
    }
  }, [chain, dao, found, withheld, you, book, accepted, t])

  return (
    <NamingContext.Provider value={naming}>
      {children}
      {asked !== undefined && (
        <ScriptBoundary>
          <NameDialog address={asked} onClose={() => askForName(undefined)} />
        </ScriptBoundary>
      )}
    </NamingContext.Provider>
  )
}
