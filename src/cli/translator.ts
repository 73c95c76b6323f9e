import { createInstance, type i18n } from 'i18next'
import en from '../../locales/en'

/** The command speaks English. Values are left as they are, so the caller escapes them for where they go. */
export function createTranslator(): i18n {
  const instance = createInstance()
  void instance.init({
    lng: 'en',
    resources: { en: { translation: en } },
    interpolation: { escapeValue: false },
    initAsync: false,
  })
  return instance
}
