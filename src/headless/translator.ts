import { createInstance, type i18n } from 'i18next'
import en from '../../locales/en'
import { type PluggedParts } from '../actions/plugged/reviewOptions'

/**
 * The command and scripts speak English. Values are left as they are, so the caller escapes
 * them for where they go.
 */
export function createTranslator(plugins: readonly PluggedParts[] = []): i18n {
  const instance = createInstance()
  void instance.init({
    lng: 'en',
    resources: { en: { translation: structuredClone(en) } },
    interpolation: { escapeValue: false },
    initAsync: false,
  })
  for (const { translations } of plugins)
    instance.addResourceBundle('en', 'translation', translations?.en ?? {}, true, false)
  return instance
}
