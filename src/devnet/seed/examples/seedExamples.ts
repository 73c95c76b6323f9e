import type { ChainConfig } from '../../../core/chain/config'
import { EXAMPLE_CONTRACTS } from '../../standIns/standInCode'
import { upload } from '../contracts'
import { createMembersDao } from '../createMembersDao'
import { addressOf, DEV_ACCOUNTS, walletOf } from '../devChain'
import { toBinary, wasmExecute } from '../messages'
import { msgExecuteProposal, msgPropose, msgVote, type NewProposal } from '../proposals'
import type { ContractSource } from '../seedChain'
import { connectSigner, eventValues, transact } from '../signer'
import { exampleContracts, type ExampleKey } from './exampleContracts'
import { exampleHistory } from './exampleHistory'

export const EXAMPLE_CODE = [...EXAMPLE_CONTRACTS, 'cw721-base']

/**
 * Adds a DAO with one of each contract that the example plugins serve to a seeded chain, and
 * gives its new settings.
 */
export async function seedExamples(chain: ChainConfig, { bytecode }: ContractSource): Promise<ChainConfig> {
  const first = await connectSigner(chain.rpc[0] ?? '', await walletOf(DEV_ACCOUNTS[0].mnemonic))
  const second = await addressOf(await walletOf(DEV_ACCOUNTS[1].mnemonic))
  const ids = await upload(first, EXAMPLE_CODE.map(bytecode))
  const codeIds = {
    ...chain.codeIds,
    ...Object.fromEntries(ids.map((id, index) => [EXAMPLE_CODE[index], id])),
  }
  const dao = await createMembersDao(first, codeIds, {
    name: 'Example Works',
    description: 'Owns a contract for each example plugin. Member 1 can pass a proposal alone.',
    members: [
      { addr: first.address, weight: 70 },
      { addr: second, weight: 30 },
    ],
  })

  let id = 0
  async function enact(proposals: NewProposal[]) {
    const steps = proposals.flatMap((proposal) => [
      msgPropose(first, dao, proposal),
      msgVote(first, dao, ++id, 'yes'),
      msgExecuteProposal(first, dao, id),
    ])
    const result = await transact(first, steps)
    const [failed] = eventValues(result, 'wasm', 'proposal_execution_failed')
    if (failed) throw new Error(`Proposal ${failed} of the examples' DAO failed in execution`)
    return result
  }

  const genesis = Math.floor(Date.now() / 3_600_000 - 50) * 3600
  const contracts = Object.entries(exampleContracts(dao.core, codeIds, genesis))
  const msgs = contracts.map(([, { codeId, label, msg }]) => ({
    wasm: { instantiate: { admin: dao.core, code_id: codeId, label, msg: toBinary(msg), funds: [] } },
  }))
  const created = await enact([{ title: 'Create our contracts', msgs }])
  const made = await Promise.all(
    eventValues(created, 'instantiate', '_contract_address').map((address) =>
      first.client.getContract(address),
    ),
  )
  const items = contracts.map(([key, { label }]) => [key, made.find((one) => one.label === label)?.address])
  const at = Object.fromEntries(items) as Record<ExampleKey, string>

  const listing = Object.entries(at).map(([key, value]) =>
    wasmExecute(dao.core, { set_item: { key, value } }),
  )
  await enact([
    { title: 'Note where our contracts are', msgs: listing },
    ...exampleHistory(at, second, genesis),
  ])
  // The new code ids are left out, since `--rpc` could not learn them from the node.
  return { ...chain, daos: [...chain.daos, dao.core] }
}
