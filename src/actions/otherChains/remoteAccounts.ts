import { createContext, useContext } from 'react'
import type { RemoteAccount } from '../../core/ours/Ours'
import { useChain } from '../../state/connection'
import type { Choice } from '../lookups/ChoicePicker'
import { useActionOptions } from '../../actionBase/useActions'
import type { IcaExecuteData } from './icaExecute/spec'
import type { PolytoneExecuteData } from './polytoneExecute/spec'

/** `accounts` is undefined while they are sought. */
export type OwnAccounts = {
  chainId: string
  dao: string
  accounts?: (RemoteAccount & { chainName: string })[]
}

/** The accounts on other chains of the DAO whose proposal is being written. */
export const OwnAccountsContext = createContext<OwnAccounts | undefined>(undefined)

/**
 * The DAO's remote accounts, if the DAO is the sender. Nested actions may have another
 * sender, who cannot use them.
 */
export function useSendersAccounts(kind?: RemoteAccount['kind']) {
  const own = useContext(OwnAccountsContext)
  const { chainId, address } = useActionOptions()
  if (own?.chainId !== chainId || own.dao !== address) return []
  return own.accounts?.filter((account) => !kind || account.kind === kind)
}

export function useInterchainChoices(): Choice<IcaExecuteData>[] | undefined {
  return useSendersAccounts('interchain')?.map(({ chainName, address, via }) => ({
    label: [chainName, address],
    data: { connection: via, account: address },
  }))
}

/** The sender's accounts, and then the config's notes at which it has none yet. */
export function usePolytoneChoices(): Choice<PolytoneExecuteData>[] | undefined {
  const { t } = useActionOptions()
  const { polytoneNotes = [] } = useChain()
  const accounts = useSendersAccounts('polytone')
  if (!accounts) return undefined
  const others = polytoneNotes.filter((note) => !accounts.some(({ via }) => via === note))
  return [
    ...accounts.map(({ chainName, address, via }) => ({ label: [chainName, address], data: { note: via } })),
    ...others.map((note) => ({ label: [t('actions.polytoneExecute.listed'), note], data: { note } })),
  ]
}

export function useHasPolytone(): boolean {
  const { codeIds } = useActionOptions()
  return Boolean(usePolytoneChoices()?.length) || codeIds?.['polytone-note'] !== undefined
}
