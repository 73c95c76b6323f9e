import type { i18n } from 'i18next'
import { type ReactNode, useState } from 'react'
import { getI18n, I18nextProvider } from 'react-i18next'

/**
 * Each `useTranslation` copies all own properties of the i18next instance, and a card calls it some twenty times.
 * This gives them an heir of the instance, which has none to copy.
 */
export function LightTranslations({ children }: { children: ReactNode }) {
  const [heir] = useState(() => Object.create(getI18n()) as i18n)
  return <I18nextProvider i18n={heir}>{children}</I18nextProvider>
}
