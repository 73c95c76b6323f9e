import { basename } from 'node:path'
import { describeRemark } from '../../app/files/describeRefusal'
import { findNamedProposal } from '../../app/proposal/findNamedProposal'
import type { Client } from '../../core/chain/client'
import { revealInvisible } from '../../core/cosmos/invisible'
import { type DaoLink, readDaoLink } from '../../core/daos/readDaoLink'
import { proposalAdapterOf } from '../../core/daos/registry'
import { wasExecuted } from '../../core/daos/wasExecuted'
import { countUnfinished } from '../../core/formats/drafts/draft'
import type { MessageGroup } from '../../core/formats/Input'
import { proposalRequest } from '../../core/review/proposalRequest'
import { runnerAt } from '../../headless/review'
import { createTranslator } from '../../headless/translator'
import { type ChainFlags, chooseChain } from '../chooseChain'
import { fileError } from '../fileError'
import { readGovProposalAt, readGovProposalIn } from './govTarget'
import { readGovLink } from './readGovLink'
import { readPath } from './readPath'
import type { TargetList, Target } from './Target'

/** What the command is to review: a proposal on chain, or the messages in a file. */
export async function readTarget(
  given: string,
  flags: ChainFlags & { dao?: string; matches?: string },
): Promise<Target> {
  const govLink = readGovLink(given)
  if (govLink) return readGovProposalAt(govLink, flags)
  const link = readDaoLink(given)
  if (flags.dao === undefined && link.proposal) return readProposalAt(await chooseChain(flags, link), link)
  if (/^https?:\/\//.test(given)) {
    throw new Error(
      link.proposal
        ? 'A link names its DAO, so leave --dao out.'
        : 'The link is not to a proposal: it should end as in /proposals/A12 or #/CHAIN/gov/12.',
    )
  }
  if (flags.matches !== undefined)
    throw new Error('--matches compares a proposal on chain with a file, so give its link.')
  const ofChain = await readGovProposalIn(given, flags)
  if (ofChain) return ofChain
  if (flags.dao === undefined)
    throw new Error(
      'The file is not the JSON of a chain proposal, so say with --dao ADDRESS who would send its messages.',
    )

  const dao = readDaoLink(flags.dao)
  const client = await chooseChain(flags, dao)
  const [runner, groups] = await Promise.all([
    runnerAt(client, dao.address),
    readLists(client, dao.address, given),
  ])
  if (!runner.dao) throw new Error(`There is no DAO at ${dao.address} on ${client.chain.chainId}.`)
  if (groups.every(({ msgs }) => msgs.length === 0)) throw fileError(given, new Error('it has no messages'))
  const lists = groups.map(({ msgs, ...group }): TargetList => ({
    ...group,
    request: { ...runner, msgs, text: [group.title, group.description].join('\n'), stage: { name: 'draft' } },
  }))
  return { client, title: (groups.length === 1 && groups[0]?.title) || basename(given), lists }
}

/** The lists in a file: its one, or one for each option. What the file has besides goes to standard error. */
export async function readLists(client: Client, sender: string, path: string): Promise<MessageGroup[]> {
  const { readMessageFile } = await import('../../core/formats/readMessageFile')
  const { t } = createTranslator()
  const { groups, notes, draft } = await readPath(path, (bytes) =>
    readMessageFile({ ...client, sender }, bytes),
  )
  if (draft && countUnfinished(draft) > 0)
    throw fileError(path, new Error('it is a draft with unfinished actions, which has no verdict yet'))
  for (const note of notes) console.error(revealInvisible(describeRemark(note, t)))
  const hasOptions = groups.some(({ isOption }) => isOption)
  return groups.filter(({ isOption, msgs }) => !hasOptions || isOption || msgs.length > 0)
}

async function readProposalAt(client: Client, { address, proposal: name }: DaoLink): Promise<Target> {
  const { rpc, chain } = client
  const { dao } = await runnerAt(client, address)
  if (!dao) throw new Error(`There is no DAO at ${address} on ${chain.chainId}.`)
  const { module, id = 0 } = findNamedProposal(dao.proposalModules, name) ?? {}
  const proposal = module && (await proposalAdapterOf(module).queryProposal(rpc, module, id))
  if (!module || !proposal) throw new Error(`The DAO at ${address} has no proposal ${name}.`)

  // If the transaction cannot be found, the review reports a gap.
  const execution = wasExecuted(proposal)
    ? await proposalAdapterOf(module)
        .queryExecution(rpc, module, id)
        .catch(() => null)
    : null
  const lists = (proposal.options ?? [proposal]).map(({ title, description, msgs }): TargetList => ({
    title,
    description,
    request: proposalRequest({ msgs, sender: address, dao, module }, proposal, execution),
  }))
  return { client, title: `${module.prefix}${id} ${proposal.title}`, lists }
}
