import { useLayoutEffect, useState } from 'react'
import { readSetting } from '../../state/storage'
import { ENGLISH, preferredLanguage } from './languages'
import { showLanguage } from './showLanguage'

/** After this, English is better than an empty page. The language still takes over when it arrives. */
const PATIENCE_MS = 5000

let starting: Promise<void> | undefined
let started = false

/** False until the reader's language is in place, so that they never see English flash by. */
export function useLanguageReady(): boolean {
  const [ready, setReady] = useState(started)
  useLayoutEffect(() => {
    starting ??= start()
    void starting.then(() => setReady(true))
  }, [])
  return ready
}

async function start(): Promise<void> {
  const language = preferredLanguage(readSetting('language'), navigator.languages)
  await Promise.race([
    showLanguage(language).catch(() => showLanguage(ENGLISH)),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ])
  started = true
}
