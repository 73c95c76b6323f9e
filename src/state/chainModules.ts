import { type ChainModule, queryHasModule } from '../core/chain/modules'
import { queryDelegations, queryStakingDenom, queryValidators } from '../core/chain/staking'
import type { OpenPeriod } from '../core/gov/ChainProposal'
import { chainQuery } from './chainQuery'
import { nullIfAbsent } from '../core/chain/errors'

/** For long lists and settings, which are not worth fetching again on every block. */
const ONCE = { isFinal: () => true }

/** Loaded late, since few proposals need it. */
const ibc = () => import('../core/chain/ibc')

export const hasModuleSelector = chainQuery(
  'hasModule',
  ({ rpc }, module: ChainModule) => queryHasModule(rpc, module),
  ONCE,
)

export const validatorsSelector = chainQuery('validators', ({ rpc }) => queryValidators(rpc), ONCE)

export const delegationsSelector = chainQuery('delegations', ({ rpc }, delegator: string) =>
  queryDelegations(rpc, delegator),
)

export const stakingDenomSelector = chainQuery(
  'stakingDenom',
  ({ rpc }) => nullIfAbsent(queryStakingDenom(rpc)),
  ONCE,
)

export const govProposalsSelector = chainQuery('govProposals', async (node, period: OpenPeriod) =>
  (await import('../core/gov/queryChainProposals')).queryChainProposalsIn(node, period),
)

export const transferChannelsSelector = chainQuery(
  'transferChannels',
  async ({ rpc, chain }): Promise<{ channels: { id: string; name?: string }[]; isComplete: boolean }> => {
    if (chain.channels?.length) return { channels: chain.channels, isComplete: false }
    const { ids, isComplete } = await (await ibc()).queryTransferChannels(rpc)
    return { channels: ids.map((id) => ({ id })), isComplete }
  },
  ONCE,
)

export const channelChainIdSelector = chainQuery(
  'channelChainId',
  async ({ rpc }, channel: string) => (await ibc()).queryChannelChainId(rpc, channel),
  ONCE,
)

export const connectionsSelector = chainQuery(
  'ibcConnections',
  async ({ rpc }) => (await ibc()).queryConnections(rpc),
  ONCE,
)

export const interchainAccountSelector = chainQuery(
  'interchainAccount',
  async ({ rpc }, { owner, connection }: { owner: string; connection: string }) =>
    nullIfAbsent((await ibc()).queryInterchainAccount(rpc, owner, connection)),
)
