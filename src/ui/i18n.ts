import i18next from 'i18next'
import { initReactI18next } from 'react-i18next'
import en from '../../locales/en'

/** Starts in English, which is always there to fall back on. */
export function startI18n(): void {
  if (i18next.isInitialized) return
  void i18next.use(initReactI18next).init({
    lng: 'en',
    fallbackLng: 'en',
    // A region, as in es-MX, decides only how numbers and dates are written.
    load: 'languageOnly',
    resources: { en: { translation: en } },
    initAsync: false,
    // React escapes what it renders.
    interpolation: { escapeValue: false },
  })
}
