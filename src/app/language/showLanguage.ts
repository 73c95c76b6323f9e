import i18next from 'i18next'
import { type Language, localeOf } from './languages'

let wanted: Language | undefined

/** Loads a language and switches to it. If it cannot load, this rejects and the page stays as it is. */
export async function showLanguage(language: Language): Promise<void> {
  wanted = language
  if (language.load) {
    const strings = await language.load()
    // Merged, because plugins may have brought theirs already.
    i18next.addResourceBundle(language.code, 'translation', strings.default, true, true)
  }
  if (wanted !== language) return
  document.documentElement.lang = language.tag
  await i18next.changeLanguage(localeOf(language, navigator.languages))
}
