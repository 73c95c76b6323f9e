import { createDao, moduleInfo } from '../../../src/devnet/seed/createDao'
import { firstEventValue } from '../../../src/devnet/seed/signer'
import { msgInstantiate, msgSend } from '../../../src/devnet/seed/messages'
import { instantiate, msgExecute, testChain, toBinary, transact } from '../../support/testChain'

export const chain = await testChain()

export const A_WEEK = { time: 604_800 }
export const MAJORITY = { absolute_percentage: { percentage: { majority: {} } } }
export const MEMBERS_ONLY = { specific: { dao_members: true, allowlist: [], denylist: [] } }

const RULES = { max_voting_period: A_WEEK, only_members_execute: false, allow_revoting: false }

export const weighted = (accounts, weights: number[]) =>
  weights.map((weight, index) => ({ addr: accounts[index].address, weight }))

export const depositOf = (denom, amount: string, refund_policy: string) => ({
  denom: { token: { denom } },
  amount,
  refund_policy,
})

export async function infoOf(name: string, msg) {
  await chain.codeId(name)
  return moduleInfo(chain.codeIds, name, msg)
}

/** The fields that put a pre-propose module in front of a proposal module. */
export async function behind(name: string, fields = {}) {
  const info = await infoOf(name, { submission_policy: MEMBERS_ONLY, extension: {}, ...fields })
  return { pre_propose_info: { module_may_propose: { info } } }
}

const V2_RULES = {
  ...RULES,
  close_proposal_on_execution_failure: true,
  pre_propose_info: { anyone_may_propose: {} },
}

export const singleChoice = (fields = {}) =>
  infoOf('dao-proposal-single', { ...V2_RULES, threshold: MAJORITY, ...fields })

export const multipleChoice = (fields = {}) =>
  infoOf('dao-proposal-multiple', {
    ...V2_RULES,
    voting_strategy: { single_choice: { quorum: { percent: '0.5' } } },
    ...fields,
  })

/** Options that give a DAO these modules, as A, B and so on. */
export const withModules = (...modules) => ({ core: { proposal_modules_instantiate_info: modules } })

/** Brings about a block. A change of power counts from the next one. */
export const nextBlock = (account) =>
  transact(account, [msgSend(account, account.address, [{ denom: 'ucosm', amount: '1' }])])

export async function createNativeStakedDao(creator, fields = {}) {
  const voting = await infoOf('dao-voting-token-staked', {
    token_info: { existing: { denom: 'ugrant' } },
    ...fields,
  })
  return createDao(creator, chain.codeIds, voting, { prePropose: {} })
}

export async function createNftDao(creator, ids: string[], fields = {}) {
  const collection = await instantiate(creator, {
    codeId: await chain.codeId('cw721-base'),
    label: 'Badges',
    msg: { name: 'Badges', symbol: 'BADGE', minter: creator.address },
  })
  await transact(
    creator,
    ids.map((token_id) => msgExecute(creator, collection, { mint: { token_id, owner: creator.address } })),
  )
  const voting = await infoOf('dao-voting-cw721-staked', {
    nft_contract: { existing: { address: collection } },
    ...fields,
  })
  return createDao(creator, chain.codeIds, voting, { prePropose: {} })
}

/** `voting` is the name of a v1 voting module and its instantiate message. */
export async function createV1Dao(creator, voting: [string, object], fields = {}) {
  const infoOfV1 = async (label, msg) => ({
    code_id: await chain.codeId(label),
    msg: toBinary(msg),
    label,
    admin: { core_contract: {} },
  })
  const msg = {
    name: 'First generation',
    description: '',
    automatically_add_cw20s: true,
    automatically_add_cw721s: true,
    voting_module_instantiate_info: await infoOfV1(...voting),
    proposal_modules_instantiate_info: [
      await infoOfV1('cw-proposal-single', { ...RULES, threshold: MAJORITY, ...fields }),
    ],
  }
  return createFunded(creator, 'cw-core', 'First generation', msg)
}

/** A contract that holds 1,000 ugrant. */
export async function createFunded(creator, name: string, label: string, msg) {
  const created = await transact(creator, [
    msgInstantiate(creator, { codeId: await chain.codeId(name), label, msg }),
  ])
  const address = firstEventValue(created, 'instantiate', '_contract_address')
  await transact(creator, [msgSend(creator, address, [{ denom: 'ugrant', amount: '1000' }])])
  return address
}

export async function createFlexMultisig(creator, members, fields = {}) {
  const group = await instantiate(creator, {
    codeId: await chain.codeId('cw4-group'),
    label: 'Signers',
    msg: { admin: creator.address, members },
  })
  const msg = {
    group_addr: group,
    threshold: { absolute_count: { weight: 2 } },
    max_voting_period: A_WEEK,
    ...fields,
  }
  const address = await createFunded(creator, 'cw3-flex-multisig', 'Flex multisig', msg)
  await transact(creator, [msgExecute(creator, group, { update_admin: { admin: address } })])
  return { address, group }
}
