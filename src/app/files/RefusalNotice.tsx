import { useTranslation } from 'react-i18next'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { describeRefusal } from './describeRefusal'

export function RefusalNotice({ error }: { error: unknown }) {
  const { t } = useTranslation()
  return (
    <Notice tone="danger">
      <SafeText>{describeRefusal(error, t)}</SafeText>
    </Notice>
  )
}
