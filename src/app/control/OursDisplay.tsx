import { type ReactNode, useMemo } from 'react'
import { posesAsListed } from '../../core/names/vouchFor'
import type { Ours } from '../../core/ours/Ours'
import { votedContracts } from '../../core/ours/votedContracts'
import { useChain } from '../../state/connection'
import { useNaming } from '../../state/names/NamingContext'
import { type Display, DisplayContext, useDisplay } from '../../ui/DisplayContext'
import { OursContext } from './Mention'

type Props = {
  ours: Ours | undefined
  /** Leaves the DAO's own tokens marked as unverified, as the readers of a proposal will see them. */
  isDraft?: boolean
  children: ReactNode
}

/** Lets addresses and pickers know the DAO's contracts, which saves asking each for its label. */
export function OursDisplay({ ours, isDraft = false, children }: Props) {
  const outer = useDisplay()
  const chain = useChain()
  const { names } = useNaming()
  const display = useMemo((): Display => {
    const labels = new Map(
      [...(ours?.claimed ?? []), ...(ours?.contracts ?? [])].map(({ address, label }) => [address, label]),
    )
    const unnamed = (ours?.contracts ?? []).filter(({ address }) => !names.nameOf(address))
    const voted = new Set(isDraft ? [] : votedContracts(ours))
    return {
      ...outer,
      contractUrl: (address, isContract) => outer.contractUrl?.(address, isContract || labels.has(address)),
      useName(address) {
        const label = address === undefined ? undefined : labels.get(address)
        const asked = outer.useName?.(label === undefined ? address : undefined)
        return address && label !== undefined
          ? (names.nameOf(address) ?? names.declared(address, label))
          : asked
      },
      useToken(ref) {
        const token = outer.useToken(ref)
        const isOurs = voted.has(ref.denom)
        return token && isOurs && !token.verified && !posesAsListed(token, chain)
          ? { ...token, isOurs }
          : token
      },
      named: [
        ...(outer.named ?? []),
        ...unnamed.map(({ address, label }) => {
          const name = names.declared(address, label)
          return { address, name: name?.source === 'self' ? name.text : '' }
        }),
      ],
    }
  }, [outer, names, ours, isDraft, chain])
  return (
    <DisplayContext.Provider value={display}>
      <OursContext.Provider value={ours}>{children}</OursContext.Provider>
    </DisplayContext.Provider>
  )
}
