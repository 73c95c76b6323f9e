import { useEffect } from 'react'
import { useTranslation } from 'react-i18next'
import { revealInvisible } from '../../core/cosmos/invisible'
import { SafeText } from '../../ui/SafeText'

/** The page's heading, which also names the browser's tab. */
export function PageTitle({ children }: { children: string }) {
  const { t } = useTranslation()
  useEffect(() => {
    document.title = `${revealInvisible(children)} · ${t('shell.name')}`
  }, [children, t])
  return (
    <h1>
      <SafeText>{children}</SafeText>
    </h1>
  )
}
