import { getActions } from '../../src/actions/makers'
import { encodeAction } from '../../src/actionBase/encodeAction'
import { ActionOptionsContextType } from '../../src/actionBase/types'
import { passAtOnce } from '../../src/devnet/seed/proposals'
import { eventValues } from '../../src/devnet/seed/signer'
import { expectSameAsFork } from './expectSameAsFork'
import { createMembersDao, createToken, testChain } from './testChain'

/** The messages that a core action makes for a DAO of `data`, over its defaults. */
export function encodeFor(sender, key, data) {
  const context = { type: ActionOptionsContextType.Dao, coreContract: 'dao-dao-core', coreVersion: '2.6.0' }
  const options = { t: (id) => id, bech32Prefix: 'wasm', context, ...sender }
  const action = getActions(options).find((candidate) => candidate.key === key)
  if (!action) throw new Error(`The action "${key}" is not offered`)
  return encodeAction(action.useTransformToCosmos(), { ...action.useDefaults(), ...data })
}

/**
 * Like `passAtOnce`, and gives the addresses of any new contracts. On wasmd it also checks that the fork
 * gives the same result, so there it must be called inside a test.
 */
export async function passProposal(member, dao, msgs) {
  const result = await passAtOnce(member, dao, { msgs })
  if ((await testChain()).kind === 'wasmd') await expectSameAsFork(dao, msgs, result)
  return eventValues(result, 'instantiate', '_contract_address')
}

/**
 * A new DAO of one member, which holds 1,000 COSM. A failing action fails the transaction, with its reason.
 */
export async function actingDao(contracts: string[] = [], daoOptions = {}) {
  const chain = await testChain()
  for (const name of contracts) await chain.codeId(name)
  const [member, other] = await chain.newAccounts(2)
  const proposal = { close_proposal_on_execution_failure: false }
  const dao = await createMembersDao(member, chain.codeIds, { proposal, ...daoOptions })
  const sender = { chainId: chain.config.chainId, address: dao.core, codeIds: chain.codeIds }
  const query = (contract, message) => chain.client.queryContractSmart(contract, message)
  const encode = (...actions) => actions.flatMap(([key, data]) => encodeFor(sender, key, data))

  return {
    chain,
    member,
    other,
    dao,
    query,
    encode,
    /** Executes actions, each `[key, data]`, through a proposal. */
    run: (...actions) => passProposal(member, dao, encode(...actions)),
    /** A cw20 of which the DAO and `other` each hold 1000 base units. */
    newToken: () =>
      createToken(member, chain.codeIds, {
        balances: [dao.core, other.address].map((address) => ({ address, amount: '1000' })),
      }),
    /** An address's balance of a cw20, or else of ucosm. */
    balance: async (address, token?) =>
      BigInt(
        token
          ? (await query(token, { balance: { address } })).balance
          : (await chain.client.getBalance(address, 'ucosm')).amount,
      ),
  }
}
