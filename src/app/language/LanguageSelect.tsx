import { useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { writeSetting } from '../../state/storage'
import { Notice } from '../../ui/Notice'
import { findLanguage, LANGUAGES } from './languages'
import { showLanguage } from './showLanguage'

export function LanguageSelect() {
  const { t, i18n } = useTranslation()
  const id = useId()
  const [loading, setLoading] = useState<string>()
  const [failed, setFailed] = useState(false)

  async function choose(code: string) {
    const language = findLanguage(code)
    if (!language) return
    writeSetting('language', code)
    setFailed(false)
    setLoading(code)
    await showLanguage(language).catch(() => setFailed(true))
    setLoading((latest) => (latest === code ? undefined : latest))
  }

  return (
    <>
      <label htmlFor={id}>{t('language.label')}</label>
      <select
        id={id}
        value={loading ?? new Intl.Locale(i18n.language).language}
        onChange={(event) => void choose(event.target.value)}
      >
        {LANGUAGES.map(({ code, tag, name }) => (
          <option key={code} value={code} lang={tag}>
            {name}
          </option>
        ))}
      </select>
      {failed && <Notice tone="danger">{t('language.failed')}</Notice>}
    </>
  )
}
