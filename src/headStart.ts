// Runs before the app, and loads a linked DAO or proposal as the page will, so that the page finds the
// answers waiting. It gains time only as long as it is small, so nothing that it imports may need React.
import { listChains, ownNodeOf, withOwnNode } from './app/chains/listChains'
import { readOwnSettings } from './app/chains/ownSettings'
import { shippedChains } from './app/chains/shippedChains'
import { loadConfigEarly } from './app/loadConfig'
import { findNamedProposal } from './app/proposal/findNamedProposal'
import { connect } from './core/chain/rpc/connect'
import { sharingAnswers } from './core/chain/rpc/sharingAnswers'
import { isAddress, normalizeAddress } from './core/cosmos/address'
import { openDao } from './core/daos/lookUpDao'
import { proposalAdapterOf } from './core/daos/registry'

const DAO_ROUTE = /^#\/([^/?]+)\/dao\/([^/?]+)(?:\/proposals\/([^/?]+))?/

async function askForRoute(): Promise<void> {
  const config = await loadConfigEarly()
  const [, chainId, dao = '', proposal] = DAO_ROUTE.exec(location.hash) ?? []
  const own = readOwnSettings()
  const listed = listChains(config.chains, own, shippedChains).find((chain) => chain.chainId === chainId)
  if (!listed) return
  const chain = withOwnNode('load' in listed ? await listed.load() : listed, ownNodeOf(own, chainId))
  const address = normalizeAddress(dao)
  if (!isAddress(address, chain.bech32Prefix)) return

  const rpc = sharingAnswers(connect(chain))
  const found = await openDao(rpc, address)
  const named = found.dao && findNamedProposal(found.dao.proposalModules, proposal)
  if (named) await proposalAdapterOf(named.module).queryProposal(rpc, named.module, named.id)
}

// A failure is ignored here, since the app meets it too and reports it.
askForRoute().catch(() => undefined)
