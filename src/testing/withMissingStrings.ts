import i18next from 'i18next'

/** The failures that `check` gives, and one for each further string that was asked for meanwhile and is not there. */
export async function withMissingStrings(check: () => Promise<string[]>): Promise<string[]> {
  const missing = new Set<string>()
  const { saveMissing } = i18next.options
  // A string with a default value is optional.
  const note = (_languages: unknown, _namespace: string, key: string, shown: string) =>
    void (shown === key && missing.add(key))
  i18next.options.saveMissing = true
  i18next.on('missingKey', note)
  try {
    const failures = await check()
    const untold = [...missing].filter((key) => !failures.some((failure) => failure.includes(key)))
    return [...failures, ...untold.map((key) => `The string ${key} is missing`)]
  } finally {
    i18next.off('missingKey', note)
    i18next.options.saveMissing = saveMissing
  }
}
