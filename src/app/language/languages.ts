export interface Language {
  /** Names its folder in locales/, and a plugin's translations into it. */
  code: string
  /** For `lang` attributes, by which a browser picks its fonts and a screen reader its voice. */
  tag: string
  /** In the language itself, so that its readers find it from any other. */
  name: string
  load?: () => Promise<{ default: object }>
}

export const ENGLISH: Language = { code: 'en', tag: 'en', name: 'English' }

export const LANGUAGES: readonly Language[] = [
  ENGLISH,
  { code: 'es', tag: 'es', name: 'Español', load: () => import('../../../locales/es') },
  { code: 'zh', tag: 'zh-Hans', name: '简体中文', load: () => import('../../../locales/zh') },
]

export function findLanguage(code: unknown): Language | undefined {
  return LANGUAGES.find((language) => language.code === code)
}

/** The language that the reader chose, or else the first of the browser's that Docket has. */
export function preferredLanguage(chosen: unknown, browserTags: readonly string[]): Language {
  const codes = [chosen, ...toLocales(browserTags).map((locale) => locale.language)]
  return codes.map(findLanguage).find(Boolean) ?? ENGLISH
}

/**
 * The locale for formatting: the reader's own variety of `language`. It never comes from another language,
 * since a German 12.500 in an English sentence would be read as twelve and a half.
 */
export function localeOf(language: Language, browserTags: readonly string[]): string {
  return toLocales(browserTags).find((locale) => locale.language === language.code)?.baseName ?? language.code
}

function toLocales(tags: readonly string[]): Intl.Locale[] {
  return tags.flatMap((tag) => {
    try {
      return [new Intl.Locale(tag)]
    } catch {
      // Some systems report tags such as en-US@posix, on which every formatter would throw.
      return []
    }
  })
}
