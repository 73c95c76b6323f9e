import { Pencil } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { isAddress, shortenAddress } from '../core/cosmos/address'
import { CopyButton } from './CopyButton'
import { useDisplay, useName } from './DisplayContext'
import { ExplorerLink } from './ExplorerLink'
import { Identicon } from './Identicon'
import { NameTag } from './NameTag'
import { SafeText } from './SafeText'

type Props = {
  address: string
  /** Shows the whole address only on hover, focus and tap. Never on a card. */
  short?: boolean
  /** Leaves out the picture and the name, where the words before it say what it is. */
  bare?: boolean
  /** Offers to add the address to the reader's address book. On by default unless `short`. */
  nameable?: boolean
  /** Set it if the address is known to be a contract, since on some chains its length does not tell. */
  isContract?: boolean
}

/** An address, with its picture and its name. A name never replaces the address. */
export function Address({ address, short = false, bare = false, nameable = !short, isContract }: Props) {
  const { t } = useTranslation()
  const display = useDisplay()
  const name = useName(bare ? undefined : address)
  const shown = short ? shortenAddress(address) : address
  const isShortened = shown !== address
  const isPictured = !bare && isAddress(address)
  const page = display.contractUrl?.(address, isContract)

  return (
    <span
      className={isShortened ? 'address short' : 'address'}
      data-whole={isShortened ? address : undefined}
    >
      {isPictured && <Identicon address={address} />}
      {page ? (
        <a className="mono" href={page}>
          <SafeText>{shown}</SafeText>
        </a>
      ) : (
        <span className="mono" tabIndex={isShortened ? -1 : undefined}>
          <SafeText>{shown}</SafeText>
        </span>
      )}
      <CopyButton text={address} label={t('ui.copyAddress')} />
      <ExplorerLink url={display.explorerUrl?.(address)} />
      {name && (
        <>
          {' '}
          <NameTag name={name} />
        </>
      )}
      {nameable && isPictured && display.askForName && name?.source !== 'docket' && (
        <button
          type="button"
          className="inline-icon on-hover"
          aria-label={t('names.add')}
          title={t('names.add')}
          onClick={() => display.askForName?.(address)}
        >
          <Pencil />
        </button>
      )}
    </span>
  )
}
