import { basename } from 'node:path'
import type { Client } from '../../core/chain/client'
import { addressPrefix, isAddress } from '../../core/cosmos/address'
import { fromNestedAny } from '../../core/cosmos/protobuf/nestedAny'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { readDaoLink } from '../../core/daos/readDaoLink'
import type { MessageGroup } from '../../core/formats/Input'
import { type GovFile, readGovFile } from '../../core/formats/sdk/readGovFile'
import { govAccount } from '../../core/gov/ChainProposal'
import { queryChainExecution } from '../../core/gov/queryChainExecution'
import { queryChainProposal, queryGovSupport } from '../../core/gov/queryChainProposals'
import { memoryCache } from '../../core/history/Cache'
import { queryOurs } from '../../core/ours/queryOurs'
import { govProposalRequest, govRequest } from '../../core/review/gov/govRequest'
import type { Viewpoint } from '../../core/review/gov/Viewpoint'
import { viewpointOf } from '../../core/review/gov/viewpointOf'
import { type ChainFlags, chooseChain } from '../chooseChain'
import { fileError } from '../fileError'
import type { GovLink } from './readGovLink'
import { readPath } from './readPath'
import type { Target } from './Target'

type Flags = ChainFlags & { dao?: string }

/** A proposal of the chain's own governance. */
export async function readGovProposalAt({ id, dao, ...link }: GovLink, flags: Flags): Promise<Target> {
  const given = flags.dao === undefined ? undefined : readDaoLink(flags.dao).address
  if (dao && given && dao !== given) throw new Error('The link names another DAO, so leave --dao out.')
  const address = dao ?? given
  const client = await chooseChain(flags, { ...link, address })
  const { chainId, bech32Prefix } = client.chain
  if ((await queryGovSupport(client.rpc)) !== 'readable')
    throw new Error(`${chainId} has no gov module of Cosmos SDK 0.46 or later.`)
  const proposal = await queryChainProposal(client, id)
  if (!proposal) throw new Error(`${chainId} has no chain proposal ${id}.`)

  const { title, summary, status, failedReason } = proposal
  const [execution, viewpoint] = await Promise.all([
    // If the execution's block cannot be found, the review reports a gap.
    status === 'rejected' ? null : queryChainExecution(client, proposal).catch(() => null),
    queryViewpoint(client, address),
  ])
  const request = govProposalRequest(bech32Prefix, proposal, execution, viewpoint)
  return {
    client,
    title: `Chain proposal ${id} ${title}`,
    lists: [{ title, description: summary, request }],
    outcome: { status, reason: execution?.failure?.reason || failedReason || undefined },
  }
}

/**
 * A chain proposal that has not been submitted. With `--dao`, such a file holds messages for the DAO to send,
 * unless one is in the governance's name. Undefined where the file is not to be read as a chain proposal.
 */
export async function readGovProposalIn(path: string, flags: Flags): Promise<Target | undefined> {
  const dao = flags.dao === undefined ? undefined : readDaoLink(flags.dao)
  const reading = readPath(path, readGovFile)
  // With a DAO, a failure is ignored here, since the reader of the other formats then reports what is wrong.
  const file = await (dao ? reading.catch(() => undefined) : reading)
  const signers = file?.signers.filter((signer) => isAddress(signer)) ?? []
  if (!file || (dao && !signers.some((one) => one === govAccount(addressPrefix(one))))) return undefined

  const client = await chooseChain(flags, dao ?? { address: signers[0] })
  const { title, description, msgs } = toGroup(client, file)
  const viewpoint = await queryViewpoint(client, dao?.address)
  const request = govRequest(client.chain.bech32Prefix, { ...file, msgs }, { name: 'draft' }, viewpoint)
  return { client, title: title || basename(path), lists: [{ title, description, request }] }
}

/** The one list in a chain proposal's file. */
export async function readGovList(client: Client, path: string): Promise<MessageGroup[]> {
  const file = await readPath(path, readGovFile)
  if (!file) throw fileError(path, new Error('it is not the file of a chain proposal'))
  return [toGroup(client, file)]
}

function toGroup({ chain }: Client, { title, summary, messages }: GovFile): MessageGroup {
  const msgs = messages.map((opened) => fromNestedAny(opened, govAccount(chain.bech32Prefix)))
  return { title, description: summary, msgs }
}

async function queryViewpoint({ rpc, chain }: Client, address?: string): Promise<Viewpoint | undefined> {
  if (address === undefined) return undefined
  const { dao } = await lookUpDao(rpc, address)
  if (!dao) throw new Error(`There is no DAO at ${address} on ${chain.chainId}.`)
  return viewpointOf(dao, await queryOurs(rpc, dao, { cache: memoryCache(), positions: true }))
}
