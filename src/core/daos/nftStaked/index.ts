import { queryContractSmart } from '../../chain/wasm'
import { toBase64Json } from '../../cosmos/base64Json'
import { supports } from '../../cosmos/contractVersion'
import { executeMsg } from '../../cosmos/cosmosMsg'
import type { Duration, Expiration } from '../../cosmos/expiration'
import type { VotingAdapter } from '../types'
import { ofKind } from '../contractKinds'

const IDS_A_PAGE = 100
/**
 * The most NFTs that are listed. A transaction can stake far fewer, and the rest appear once these have
 * moved.
 */
const MAX_IDS = 300

type Config = { nft_address: string; unstaking_duration?: Duration | null }
type Claims = { nft_claims: { token_id: string; release_at: Expiration }[] }

/** Voting by staked NFTs of one collection, each a vote. The module keeps no list of its stakers. */
export const nftStakedAdapter: VotingAdapter = {
  name: 'staked NFT voting',
  handles: ofKind('nftVoting'),
  examples: [{ contract: 'dao-voting-cw721-staked', version: '2.6.0' }],

  queryLinks: async (_, { address }) => ({ staking: { address, configQuery: 'config' } }),

  staking: {
    kind: 'nft',
    async queryPosition(rpc, module, address) {
      const config = await queryContractSmart<Config>(rpc, module.address, { config: {} })
      const collection = config.nft_address
      const [held, staked, { nft_claims: claims }] = await Promise.all([
        queryIds(async (page) => {
          const query = { tokens: { owner: address, ...page } }
          return (await queryContractSmart<{ tokens: string[] }>(rpc, collection, query)).tokens
        }),
        queryIds((page) => queryContractSmart(rpc, module.address, { staked_nfts: { address, ...page } })),
        queryContractSmart<Claims>(rpc, module.address, { nft_claims: { address } }),
      ])
      return {
        contract: module,
        collection,
        held,
        staked,
        unstakingPeriod: config.unstaking_duration ?? undefined,
        claims: claims.map(({ token_id: id, release_at: releaseAt }) => ({ amount: [id], releaseAt })),
      }
    },

    stakeMsgs: ({ contract, collection }, ids) =>
      ids.map((id) =>
        executeMsg(collection, {
          send_nft: { contract: contract.address, token_id: id, msg: toBase64Json({}) },
        }),
      ),
    unstakeMsg: ({ contract }, ids) => executeMsg(contract.address, { unstake: { token_ids: ids } }),
    claimMsg: ({ contract }) =>
      executeMsg(contract.address, {
        claim_nfts: supports(contract.version, 'nftClaimType') ? { type: 'all' } : {},
      }),
  },
}

/** Collections cap a page at sizes of their own, so only an empty page is sure to be the last. */
async function queryIds(
  fetch: (page: { start_after?: string; limit: number }) => Promise<string[]>,
): Promise<string[]> {
  const ids: string[] = []
  while (ids.length < MAX_IDS) {
    const page = await fetch({ start_after: ids.at(-1), limit: IDS_A_PAGE })
    if (page.length === 0) break
    ids.push(...page)
  }
  return ids
}
