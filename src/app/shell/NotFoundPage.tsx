import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { SafeText } from '../../ui/SafeText'
import { paths } from '../paths'
import { PageTitle } from './PageTitle'
import { Shell } from './Shell'

export function NotFoundPage({ reason }: { reason?: string }) {
  const { t } = useTranslation()
  return (
    <Shell>
      <NotFound reason={reason ?? t('shell.noSuchPage')} />
    </Shell>
  )
}

type Props = { reason: string; back?: { to: string; label: string } }

export function NotFound({ reason, back }: Props) {
  const { t } = useTranslation()
  return (
    <div className="stack">
      <PageTitle>{t('shell.notFound')}</PageTitle>
      <p role="alert">
        <SafeText>{reason}</SafeText>
      </p>
      <Link to={back?.to ?? paths.home}>{back?.label ?? t('shell.goHome')}</Link>
    </div>
  )
}
