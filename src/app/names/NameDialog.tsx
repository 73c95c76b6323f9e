import { useTranslation } from 'react-i18next'
import { readAddressBook } from '../../state/names/addressBook'
import { Dialog } from '../../ui/Dialog'
import { NameForm } from './NameForm'

export default function NameDialog({ address, onClose }: { address: string; onClose(): void }) {
  const { t } = useTranslation()
  const name = readAddressBook().find((entry) => entry.address === address)?.name ?? ''
  return (
    <Dialog title={t('names.add')} onClose={onClose}>
      <p className="mono">{address}</p>
      <NameForm entry={{ address, name }} onSaved={onClose} />
      <p className="muted small">{t('names.private')}</p>
    </Dialog>
  )
}
