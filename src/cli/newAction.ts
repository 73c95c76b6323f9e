import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT_DIR } from './paths'

/** The tutorial's plugin is the template, so what is written here is compiled and tested with Docket. */
const TEMPLATE_DIR = join(PROJECT_DIR, 'examples/retire-tokens')
const FILES = ['index.tsx', 'index.test.ts', 'tsconfig.json', 'vite.config.mjs', 'config.json']

/** Writes a plugin with one action into a new folder of `cwd`, and gives what to tell its author. */
export function newAction(args: string[], cwd: string): string {
  const [name] = args
  if (name === undefined || args.length > 1) throw new Error('new-action takes one name, such as pay-rent.')
  if (!/^[a-z][a-z\d]*([-_][a-z\d]+)*$/i.test(name)) {
    throw new Error(
      `"${name}" cannot name an action. Start with a letter, and go on with letters, digits and hyphens.`,
    )
  }
  const dir = join(cwd, name)
  if (existsSync(dir)) throw new Error(`${dir} exists already. Choose another name, or remove it.`)

  const words = name.split(/[-_]|(?<=[a-z\d])(?=[A-Z])/).map((word) => word.toLowerCase())
  const names: Record<string, string> = {
    'retire-tokens': name,
    retireTokens: words.map((word, index) => (index === 0 ? word : capitalize(word))).join(''),
    'Retire tokens': capitalize(words.join(' ')),
  }
  const pattern = new RegExp(Object.keys(names).join('|'), 'g')

  mkdirSync(dir)
  for (const file of FILES) {
    const template = readFileSync(join(TEMPLATE_DIR, file), 'utf8')
    writeFileSync(
      join(dir, file),
      template.replace(pattern, (found) => names[found] ?? found),
    )
  }
  return `Wrote ${FILES.join(', ')} to ${dir}.
The action burns a cw20 until you change its fields and message in index.tsx.

  Test it:   npx vitest run ${name}
  Try it:    npx cw-docket dev ${name}
  Build it:  npx vite build ${name}
  Serve it:  npx cw-docket --config ${name}/config.json

These need vite, vitest and happy-dom: see ${join(PROJECT_DIR, 'docs/guide/write-an-action.md')}.`
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}
