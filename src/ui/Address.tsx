import { useTranslation } from 'react-i18next'
import { shortenAddress } from '../core/cosmos/address'
import { CopyButton } from './CopyButton'
import { useDisplay } from './DisplayContext'
import { ExplorerLink } from './ExplorerLink'
import { SafeText } from './SafeText'

/** An address, in full unless `short`. Use `short` only where the full one is beside it or one click away. */
export function Address({ address, short = false }: { address: string; short?: boolean }) {
  const { t } = useTranslation()
  const display = useDisplay()
  const name = display.nameOf(address)
  return (
    <span className="address">
      <span className="mono" title={short ? address : undefined}>
        <SafeText>{short ? shortenAddress(address) : address}</SafeText>
      </span>
      <CopyButton text={address} label={t('ui.copyAddress')} />
      <ExplorerLink url={display.explorerUrl?.(address)} />
      {name && <span className="tag">{name}</span>}
    </span>
  )
}
