import { join, resolve } from 'node:path'
import { isLocalChain } from '../../core/chain/config'
import { sleep } from '../../core/chain/sleep'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { oneLine } from '../../core/cosmos/invisible'
import { readDaoLink } from '../../core/daos/readDaoLink'
import { optionsFor } from '../../headless/review'
import { CHAIN_FLAGS, CHAIN_USAGE, chooseChain } from '../chooseChain'
import { hashOf } from '../hash'
import { print } from '../output'
import { CACHE_DIR, userDir } from '../paths'
import { chosenPlugins } from '../plugins/chosenPlugins'
import { readArguments, usageError } from '../readArguments'
import { createWatcher } from './createWatcher'
import { createWebhook, WebhookGone } from './webhook'

export const usage = `Usage: cw-docket watch LINK... [--webhook URL] [--once]

Prints each new proposal, verdict and change of status, once. It reminds of a vote that is about to end, and of a
passed proposal that nobody executes. It also says when someone gains a power over the DAO's contracts, or one of
them changes its code or admin, and tells of the chain's own proposals that touch the DAO.
LINK is a Docket or DAO DAO link to a DAO or to one proposal, or a DAO's address.
A first run begins with the proposals that are under way.

  --webhook URL   also post each to this Slack or Discord webhook
  --once          look once and stop, as for cron
  --interval N    seconds between looks: 30, or 2 on a local chain
  --state DIR     keep the record of what has been said here
${CHAIN_USAGE}`

const KINDS = { ...CHAIN_FLAGS, webhook: 'value', once: 'switch', interval: 'value', state: 'value' } as const
const SECONDS = { local: 2, public: 30, most: 86_400 }

export async function run(args: string[]): Promise<void> {
  const { flags, positionals } = readArguments(args, KINDS, { usage, most: Infinity })
  if (positionals.length === 0) throw usageError('Name a DAO by its link or address.', usage)
  const webhook = flags.webhook === undefined ? undefined : readWebhook(flags.webhook)
  const interval = flags.interval === undefined ? undefined : readInterval(flags.interval)
  const stateDir = flags.state ? resolve(userDir(), flags.state) : join(CACHE_DIR, 'watch')

  const plugins = await chosenPlugins(flags, readDaoLink(positionals[0] ?? ''))
  const watchers = new Map<string, { look(): Promise<void>; isLocal: boolean }>()
  const post = webhook && createWebhook(webhook)
  const complain = (text: string) => {
    console.error(`cw-docket: ${oneLine(text, 600)}`)
    if (flags.once) process.exitCode = 1
  }
  for (const given of positionals) {
    const link = readDaoLink(given)
    const client = await chooseChain(flags, link)
    const { address, proposal: only } = link
    const path = join(
      stateDir,
      `${hashOf(client.chain.chainId, address, only ?? '', webhook?.href ?? '')}.json`,
    )
    const site = /^https?:\/\/[^\s<>|]*?\/dao\//.exec(given)?.[0]
    async function tell(lines: string[], name?: string, chainProposal?: string) {
      const daoUrl = site && `${site}${address}/${name ? `proposals/${name}` : 'control'}`
      // Only Docket's own sites, whose routes are in the hash, have a page for a chain
      // proposal as a DAO sees it.
      const chainUrl = site?.includes('#/')
        ? site.replace(/dao\/$/, `gov/${chainProposal}?dao=${address}`)
        : undefined
      const url = chainProposal ? chainUrl : daoUrl
      // The fallback has no text from the chain, so that a proposer cannot choose a title
      // that the chat's filter blocks.
      const own = name ? `proposal ${oneLine(name, 20)}` : 'the control'
      const subject = chainProposal ? `chain proposal ${chainProposal}, which touches` : `${own} of`
      const instead = [`There is news of ${subject} ${address}, in words that this chat refused.`]
      const refusal = await post?.({ lines, link: url }, { lines: instead, link: url })
      if (refusal) complain(refusal)
      print([...lines, ...(url ? [`  ${url}`] : [])].join('\n'))
    }
    watchers.set(path, {
      look: createWatcher({ client, address, only, path, options: optionsFor(client, plugins), tell }),
      isLocal: isLocalChain(client.chain),
    })
  }

  const isLocal = [...watchers.values()].every((watcher) => watcher.isLocal)
  async function follow(look: () => Promise<void>) {
    for (let last: string | undefined; ;) {
      const failure = await look().then(
        () => undefined,
        (error: unknown) => (error instanceof WebhookGone ? Promise.reject(error) : errorMessage(error)),
      )
      if (failure && failure !== last)
        complain(`${oneLine(failure, 500)}${flags.once ? '' : ' It will be tried again.'}`)
      last = failure
      if (flags.once) return
      await sleep((interval ?? SECONDS[isLocal ? 'local' : 'public']) * 1000)
    }
  }
  // Each DAO is followed separately, so that a slow contract or a silent node holds up no other.
  await Promise.all([...watchers.values()].map(({ look }) => follow(look)))
}

function readWebhook(text: string): URL {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text)
  throw new Error('--webhook must be an http or https URL.')
}

function readInterval(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0 && Number(text) <= SECONDS.most) return Number(text)
  throw new Error(`--interval must be a number of seconds above 0 and up to ${SECONDS.most}, not "${text}".`)
}
