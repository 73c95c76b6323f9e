import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { traitsOf } from '../../core/chain/traits'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { oneLine, revealInvisible } from '../../core/cosmos/invisible'
import { jsonAt, parseJson } from '../../core/cosmos/json'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { type DaoLink, readDaoLink } from '../../core/daos/readDaoLink'
import { inert } from '../../headless/markdown'
import { optionsFor } from '../../headless/review'
import { CHAIN_FLAGS, CHAIN_USAGE, type ChainFlags, chooseChain } from '../chooseChain'
import { print } from '../output'
import { PROJECT_DIR } from '../paths'
import { chosenPlugins } from '../plugins/chosenPlugins'
import { readArguments, usageError } from '../readArguments'
import { checkContracts, checkProposals } from './checkDao'
import { checkNode } from './checkNode'
import { hideSecrets, publicName, type Quote } from './hideSecrets'

export const usage = `Usage: cw-docket doctor LINK [--rpc URL]

Prints a report for a bug report: what each node can do, which of a DAO's contracts Docket recognises, and how it
reads and rehearses the last ten proposals. LINK is a Docket or DAO DAO link to a DAO, or its address. Nothing is
signed or sent, and of a node's URL the report has only the domain.

${CHAIN_USAGE}

Exit codes: 0 the report is whole, whatever it found; 1 could not run, or could not read the DAO.`

export async function run(args: string[]): Promise<void> {
  const urls: string[] = []
  try {
    const { flags, positionals } = readArguments(args, CHAIN_FLAGS, { usage, most: 1 })
    const [given] = positionals
    if (!given) throw usageError('Name a DAO by its link or address.', usage)
    if (flags.rpc) urls.push(flags.rpc)
    for await (const line of report(flags, readDaoLink(given), urls)) print(line)
  } catch (error) {
    // eslint-disable-next-line preserve-caught-error -- The cause has the whole URL, and people paste errors too.
    throw new Error(revealInvisible(hideSecrets(errorMessage(error), urls)))
  }
}

/** Adds the chain's nodes to `urls` once it knows them. */
async function* report(flags: ChainFlags, link: DaoLink, urls: string[]): AsyncGenerator<string> {
  const plugins = await chosenPlugins(flags, link)
  const client = await chooseChain(flags, link)
  const { chain } = client
  const { address } = link
  urls.push(...chain.rpc)
  const quote: Quote = (value) => inert(oneLine(hideSecrets(errorMessage(value), urls), 300))
  const version = jsonAt(parseJson(readFileSync(join(PROJECT_DIR, 'package.json'), 'utf8')), 'version')
  const { haltedSince } = traitsOf(chain.chainId)

  yield '# cw-docket doctor\n'
  yield `- Docket ${String(version)}, Node.js ${process.versions.node} on ${process.platform}, ${plugins.length} plugins`
  yield `- Time: ${new Date().toISOString()}`
  yield `- Chain: ${inert(chain.chainId)}${haltedSince ? `, which has made no block since about ${haltedSince}` : ''}`
  yield `- DAO: ${address}`

  // Go on if the DAO cannot be read: that is when the report on the nodes is most useful.
  const found = await lookUpDao(client.rpc, address).catch((error: unknown) => ({ dao: undefined, error }))
  const { dao } = found
  for (const [index, url] of chain.rpc.entries()) {
    yield `\n## Node ${index + 1}: ${inert(publicName(url))}\n`
    yield* checkNode(url, { chain, address, dao }, quote)
  }
  yield '\n## Contracts\n'
  if (!dao) {
    const other = 'other' in found ? found.other : null
    if ('error' in found) yield `- The DAO could not be read (${quote(found.error)})`
    else if (other)
      yield `- Core: ${quote(`${other.contract} ${other.version}`.trim() || 'no name')}: NOT recognised`
    else yield '- There is no contract at this address.'
    process.exitCode = 1
    return
  }
  yield* checkContracts(client, dao, quote)
  yield '\n## Last proposals\n'
  yield* checkProposals(client, dao, optionsFor(client, plugins), quote)
}
