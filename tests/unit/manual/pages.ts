import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT_DIR } from '../../../src/cli/paths'

export const read = (path: string) => readFileSync(join(PROJECT_DIR, path), 'utf8')

/** The files below a folder whose names match, by their paths in the project. */
export const filesIn = (dir: string, name: RegExp) =>
  readdirSync(join(PROJECT_DIR, dir), { recursive: true, encoding: 'utf8' })
    .filter((path) => name.test(path))
    .map((path) => `${dir}/${path.replaceAll('\\', '/')}`)

export const PAGES = ['README.md', ...filesIn('docs', /\.md$/)]

/** A page without its code blocks. */
export const prose = (page: string) => read(page).replace(/^ *```.*?^ *```/gms, '')

export const matches = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, found]) => found)

export const codeSpans = (text: string) => matches(text, /`([^`]+)`/g)

/** The text from a heading to the next one. */
export function section(page: string, heading: string): string {
  const found = prose(page)
    .split(/^#+ /m)
    .find((part) => part.startsWith(`${heading}\n`))
  if (!found) throw new Error(`${page} has no heading "${heading}"`)
  return found
}

/** The cells of each row, in all the tables whose first column has this header. */
export function rows(text: string, header: string): string[][] {
  return matches(text, /((?:^\|.*\n)+)/gm).flatMap((table) => {
    const [head, , ...body] = table
      .trim()
      .split('\n')
      .map((line) =>
        line
          .split('|')
          .slice(1, -1)
          .map((cell) => cell.trim()),
      )
    return head[0] === header ? body : []
  })
}
