import { type ReactNode, useMemo } from 'react'
import type { Ours } from '../../core/ours/Ours'
import { useNaming } from '../../state/names/NamingContext'
import { type Display, DisplayContext, useDisplay } from '../../ui/DisplayContext'

/** Lets addresses and pickers know the DAO's contracts, which saves asking each for its label. */
export function OursDisplay({ ours, children }: { ours: Ours | undefined; children: ReactNode }) {
  const outer = useDisplay()
  const { names } = useNaming()
  const display = useMemo((): Display => {
    const labels = new Map(
      [...(ours?.claimed ?? []), ...(ours?.contracts ?? [])].map(({ address, label }) => [address, label]),
    )
    const unnamed = (ours?.contracts ?? []).filter(({ address }) => !names.nameOf(address))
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
      named: [
        ...(outer.named ?? []),
        ...unnamed.map(({ address, label }) => {
          const name = names.declared(address, label)
          return { address, name: name?.source === 'self' ? name.text : '' }
        }),
      ],
    }
  }, [outer, names, ours])
  return <DisplayContext.Provider value={display}>{children}</DisplayContext.Provider>
}
