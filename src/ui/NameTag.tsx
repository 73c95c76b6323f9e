import { useTranslation } from 'react-i18next'
import type { Name } from '../core/names/Name'
import { SafeText } from './SafeText'

/** An address's name, with who stands behind it where that is not Docket. */
export function NameTag({ name: { text, source } }: { name: Name }) {
  const { t } = useTranslation()
  return (
    <span className="name" data-name-source={source} title={t(`names.source.${source}`)}>
      {source !== 'posing' && <SafeText>{text}</SafeText>}
      {source !== 'docket' && <small> {t(`names.mark.${source}`)}</small>}
    </span>
  )
}
