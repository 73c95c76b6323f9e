import { resolve } from 'node:path'
import { addressFault, normalizeAddress } from '../../core/cosmos/address'
import { jsonAt } from '../../core/cosmos/json'
import { oneLine } from '../../core/cosmos/invisible'
import { textAt } from '../../core/cosmos/readJson'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { readDaoLink } from '../../core/daos/readDaoLink'
import { memoryCache } from '../../core/history/Cache'
import { hasUnanswered, queryControl } from '../../core/ours/queryOurs'
import { isUnanswered } from '../../core/ours/remoteHoldings'
import { powerSentence } from '../../core/ours/sentences'
import { inert, section } from '../../headless/markdown'
import { CHAIN_FLAGS, CHAIN_USAGE, chooseChain } from '../chooseChain'
import { inertJson } from '../inertJson'
import { print } from '../output'
import { userDir } from '../paths'
import { chosenPlugins } from '../plugins/chosenPlugins'
import { readArguments, usageError } from '../readArguments'
import { readJsonFile } from '../readConfigFile'
import { controlMarkdown } from './controlMarkdown'
import { changeSentence, findChanges } from './findChanges'
import { queryRemoteReports, remoteChanges, remoteJson } from './remoteReport'
import { type Snapshot, snapshotSchema } from './snapshot'
import { describeTokens, terminalWords } from './terminalWords'

export const usage = `Usage: cw-docket control DAO [--json] [--against FILE] [--add ADDRESS]...

Prints what a DAO controls, who can act without a vote, and what it has inside contracts. DAO is a Docket or
DAO DAO link, or an address.

  --json          print JSON in place of Markdown
  --against FILE  say what differs from this earlier output of --json
  --add ADDRESS   also look at this contract, which the search does not find by itself; may be repeated
${CHAIN_USAGE}

Exit codes: 0 done, 1 could not run, 2 it differs from --against, 3 a node left part of it unanswered.`

const KINDS = { ...CHAIN_FLAGS, json: 'switch', against: 'value', add: 'values' } as const

export async function run(args: string[]): Promise<void> {
  const { flags, positionals } = readArguments(args, KINDS, { usage, most: 1 })
  const [given] = positionals
  if (!given) throw usageError('Name a DAO by its link or address.', usage)
  const link = readDaoLink(given)
  // Plugins bring the adapters for DAOs that Docket does not know.
  await chosenPlugins(flags, link)
  const client = await chooseChain(flags, link)
  const { rpc, chain } = client
  const before =
    flags.against === undefined ? undefined : readEarlier(flags.against, chain.chainId, link.address)
  const added = (flags.add ?? []).map((text) => readAdded(text, chain.bech32Prefix))
  const { dao } = await lookUpDao(rpc, link.address)
  if (!dao) throw new Error(`There is no DAO at ${link.address} on ${chain.chainId}.`)

  const addedBefore =
    before?.contracts.filter(({ reason }) => reason === 'added').map(({ address }) => address) ?? []
  const view = await queryControl(rpc, dao, {
    cache: memoryCache(),
    added: [...added, ...addedBefore],
    notes: chain.polytoneNotes,
    positions: true,
  })
  const { ours, decisiveness } = view
  const quote = flags.json ? oneLine : inert
  const [atHome, tokens, remote] = await Promise.all([
    before && findChanges(rpc, before, ours),
    describeTokens(client, ours, before),
    queryRemoteReports(client, ours, quote),
  ])

  const positions = ours.positions.map(({ contract, label }) => ({ address: contract, label }))
  const labelled = [...(before?.contracts ?? []), ...positions, ...ours.claimed, ...ours.contracts]
  const words = terminalWords(labelled, tokens, quote)
  const differences = before && [
    ...(atHome ?? []).map((change) => ({ ...change, text: changeSentence(change, words) })),
    ...remoteChanges(before, remote),
  ]
  const isPartial =
    hasUnanswered(ours) ||
    remote.some((report) => isUnanswered(report) || report.unreached?.reason === 'otherChain')
  process.exitCode = differences?.length ? 2 : isPartial ? 3 : 0

  if (flags.json) {
    const powers = ours.powers.map((power) => ({ ...power, text: powerSentence(power, words) }))
    const head = { version: 1, chainId: chain.chainId, name: dao.name, differences }
    return print(
      inertJson({ ...head, ...ours, powers, remote: remote.map(remoteJson), decisiveness, tokens }),
    )
  }
  const same = isPartial ? 'No difference was found in the part that the node answered.' : 'Nothing differs.'
  const compared = differences?.length ? differences.map(({ text }) => `- ${text}`) : [same]
  const parts = [
    `# Control of ${inert(dao.name)}`,
    `${dao.address} on ${inert(chain.chainId)}, at block ${ours.block.height}.`,
    ...section('Compared with the earlier output', differences ? compared : []),
    ...controlMarkdown(view, remote, words),
  ]
  print(parts.join('\n\n'))
}

function readAdded(text: string, prefix: string): string {
  const address = normalizeAddress(text)
  const fault = addressFault(address, prefix)
  if (fault)
    throw new Error(`--add needs an address of this chain, and "${oneLine(text)}" is none (${fault.code}).`)
  return address
}

function readEarlier(path: string, chainId: string, dao: string): Snapshot {
  const expected = 'It must be an output of cw-docket control --json'
  try {
    return readJsonFile(resolve(userDir(), path), (json) => {
      const [itsDao, itsChain] = [textAt(json, 'dao'), textAt(json, 'chainId')]
      if (jsonAt(json, 'version') !== 1 || !itsDao || !itsChain)
        throw new Error('it lacks "version": 1, "chainId" or "dao"')
      if (itsDao !== dao || itsChain !== chainId)
        throw new Error(`it is about another DAO, ${oneLine(itsDao)} on ${oneLine(itsChain)}`)
      const { data, error } = snapshotSchema.safeParse(json)
      if (!data) throw new Error(`${error.issues[0]?.path.join('.')} is missing or has another form`)
      const unheld = data.powers.findIndex(
        ({ id, kind, holder, over }) => !id.startsWith(`${kind}|${holder}|${over}|`),
      )
      if (unheld >= 0) throw new Error(`powers.${unheld} does not agree with its id`)
      return data
    })
  } catch (cause) {
    throw new Error(`${(cause as Error).message}. ${expected} for this DAO.`, { cause })
  }
}
