import { revealInvisible } from '../core/cosmos/invisible'

/** Words and numbers that mean nothing in Markdown, and that no renderer makes a link of. */
const PLAIN = /^(?:[\p{L}\p{N}]|[ ,%'’-]|\.(?=\d))+$/u

/** Text from a chain or a user, on one line, so that it stays text both in a terminal and in Markdown. */
export function inert(text: string): string {
  const line = revealInvisible(text).replace(/\r?\n/g, '⏎').replaceAll('\t', '[U+0009]')
  if (PLAIN.test(line) && /^[\p{L}\p{N}]/u.test(line)) return line
  const longestRun = Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length))
  const [fence, pad] = ['`'.repeat(longestRun + 1), longestRun > 0 || line === '' ? ' ' : '']
  return `${fence}${pad}${line}${pad}${fence}`
}

export function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [`## ${title}`, lines.join('\n')] : []
}
