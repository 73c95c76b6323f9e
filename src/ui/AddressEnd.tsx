import { useDisplay } from './DisplayContext'

/** Enough of a contract's address to tell two of ours apart, as a link to its page. */
export function AddressEnd({ address }: { address: string }) {
  return (
    <a className="mono address-end" href={useDisplay().contractUrl?.(address, true)} title={address}>
      …{address.slice(-6)}
    </a>
  )
}
