import { type ComponentType, createContext } from 'react'
import { useTranslation } from 'react-i18next'

/** Drawn here, since an app made with `createApp` has none of Docket's static files. */
export function DocketLogo() {
  const { t } = useTranslation()
  return (
    <>
      <svg viewBox="0 0 32 32" width="24" height="24" aria-hidden="true">
        <rect width="32" height="32" rx="7" fill="#2f56d1" />
        <path d="M9 10h14M9 16h14M9 22h8" stroke="#fff" strokeWidth="3" strokeLinecap="round" />
      </svg>
      {t('shell.name')}
    </>
  )
}

/** What the link to the home page shows. */
export const LogoContext = createContext<ComponentType>(DocketLogo)
