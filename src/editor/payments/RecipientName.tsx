import { useWatch } from 'react-hook-form'
import { isAddress } from '../../core/cosmos/address'
import { useDisplay, useName } from '../../ui/DisplayContext'
import { useTranslation } from 'react-i18next'
import { Identicon } from '../../ui/Identicon'
import { NameTag } from '../../ui/NameTag'

/** Who a row pays: their picture and name, or an offer to give them one. */
export function RecipientName({ fieldName }: { fieldName: string }) {
  const { t } = useTranslation()
  const { askForName } = useDisplay()
  const typed: unknown = useWatch({ name: fieldName })
  const address = typeof typed === 'string' && isAddress(typed) ? typed : undefined
  const name = useName(address)
  return (
    <span className="row-name">
      {address && <Identicon address={address} />}
      {name && <NameTag name={name} />}
      {address && !name && askForName && (
        <button type="button" className="link" onClick={() => askForName(address)}>
          {t('editor.table.giveName')}
        </button>
      )}
    </span>
  )
}
