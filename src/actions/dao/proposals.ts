import { isJsonObject, type Json, jsonAt, listAt, parseJson, wholeNumberDigits } from '../../core/cosmos/json'
import { ask, gather } from '../../core/daos/related'
import { chainQuery } from '../../state/chainQuery'
import { queryRelatedDaos } from '../subDaos/daos'
import { type LookupScope, useLookup } from '../lookups/useLookup'
import { itemsUnder, queryItems, textOf } from '../../core/daos/coreLists'

/** How many proposals are fetched. A larger page of large proposals runs out of query gas. */
const NEWEST = 15

export type OtherProposal = { title: string; status: string; vetoer: string }

function toProposal(proposal: Json | undefined): OtherProposal {
  const status = jsonAt(proposal, 'status')
  return {
    title: textOf(proposal, 'title'),
    // A timelock is the one status that is an object.
    status: isJsonObject(status) ? Object.keys(status).join() : textOf(status),
    vetoer: textOf(proposal, 'veto', 'vetoer'),
  }
}

/**
 * The newest proposals of the sender's sub DAOs, of those it watches as a vetoer, and of the
 * DAO that was typed.
 */
export const otherProposalsSelector = chainQuery(
  'otherProposals',
  async ({ rpc }, { sender, typed }: LookupScope) => {
    const watched = itemsUnder(await queryItems(rpc, sender), `showVetoableDao:${rpc.chainId}`).map(
      ({ key }) => key,
    )
    const daos = await queryRelatedDaos(rpc, { sender, typed: [...watched, ...typed] })
    const lists = daos
      .filter(({ dao }) => dao !== sender)
      .map(({ name, proposalModules }) =>
        gather(proposalModules, async (module) =>
          listAt(await ask(rpc, module, { reverse_proposals: { limit: NEWEST } }), 'proposals').map(
            (entry) => ({
              ...toProposal(jsonAt(entry, 'proposal')),
              daoName: name,
              module,
              id: wholeNumberDigits(jsonAt(entry, 'id')) ?? '',
            }),
          ),
        ),
      )
    return (await Promise.all(lists)).flat()
  },
)

const otherProposalSelector = chainQuery(
  'otherProposal',
  async ({ rpc }, { module, id }: { module: string; id: string }) => {
    const answer = /^[1-9]\d*$/.test(id)
      ? await ask(rpc, module, { proposal: { proposal_id: parseJson(id) } })
      : null
    // A multisig answers with the proposal itself.
    return answer === null ? null : toProposal(jsonAt(answer, 'proposal') ?? answer)
  },
)

export function useOtherProposal({ module, id }: { module: string; id: string }) {
  return useLookup(module, () => otherProposalSelector({ module, id }))
}
