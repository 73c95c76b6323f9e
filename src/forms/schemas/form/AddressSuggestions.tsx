import { revealInvisible } from '../../../core/cosmos/invisible'
import { useDisplay } from '../../../ui/DisplayContext'

/** The addresses that have a name, for the box whose `list` is `id`. */
export function AddressSuggestions({ id }: { id: string }) {
  const { named = [] } = useDisplay()
  return (
    <datalist id={id}>
      {named.map(({ address, name }) => (
        <option key={address} value={address} label={revealInvisible(name)} />
      ))}
    </datalist>
  )
}
