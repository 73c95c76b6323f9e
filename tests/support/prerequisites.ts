import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { corpusDir, hasCorpus } from './corpus'
import { INJECTIVE_BIN } from './injective/location'
import { hasRelease, RELEASE } from './release'

/** The headless shell comes first because it opens a page in half the time. */
const CHROMIUM_NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

/** The browser that CHROMIUM names, by path or by command, or else the first one on the PATH. */
export const chromiumPath = findProgram(process.env.CHROMIUM ? [process.env.CHROMIUM] : CHROMIUM_NAMES)

export const firefoxPath = findProgram(
  process.env.FIREFOX ? [process.env.FIREFOX] : ['firefox', 'firefox-esr'],
)

export const hasInjective = existsSync(INJECTIVE_BIN)

export function missingPrerequisites(): string[] {
  const missing = []
  if (!chromiumPath) missing.push('The browser suites need Chromium: put it on the PATH or set CHROMIUM.')
  if (!firefoxPath) missing.push('One browser suite needs Firefox: put it on the PATH or set FIREFOX.')
  if (!hasInjective) missing.push('The Injective suite needs its node. Run: npm run install:injective')
  if (!hasCorpus) missing.push(`The corpus suites need ${corpusDir}, which is absent.`)
  if (!hasRelease) missing.push(`One suite needs the commit ${RELEASE}, which this copy's git history lacks.`)
  return missing
}

function findProgram(names: string[]): string | undefined {
  const dirs = (process.env.PATH ?? '').split(delimiter)
  return names
    .flatMap((name) => (/[\\/]/.test(name) ? [name] : dirs.map((dir) => join(dir, name))))
    .find((path) => existsSync(path))
}
