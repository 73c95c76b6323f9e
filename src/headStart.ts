// Runs before the app, and asks the node for a linked DAO or proposal while the app's scripts are still loading.
// It gains time only as long as it is small, so nothing that it imports may need React.
import { listChains, ownNodeOf, withOwnNode } from './app/chains/listChains'
import { readOwnSettings } from './app/chains/ownSettings'
import { shippedChains } from './app/chains/shippedChains'
import { askForDao } from './app/dao/askForDao'
import { loadConfigEarly } from './app/loadConfig'
import { connect } from './core/chain/rpc/connect'
import { isAddress, normalizeAddress } from './core/cosmos/address'

const DAO_ROUTE = /^#\/([^/?]+)\/dao\/([^/?]+)(?:\/proposals\/([^/?]+))?/

async function askForRoute(): Promise<void> {
  const config = await loadConfigEarly()
  const [, chainId, dao = '', proposal] = DAO_ROUTE.exec(location.hash) ?? []
  const own = readOwnSettings()
  const listed = listChains(config.chains, own, shippedChains).find((chain) => chain.chainId === chainId)
  if (!listed) return
  const chain = withOwnNode('load' in listed ? await listed.load() : listed, ownNodeOf(own, chainId))
  const address = normalizeAddress(dao)
  if (isAddress(address, chain.bech32Prefix)) askForDao({ rpc: connect(chain), chain }, address, proposal)
}

// The app meets the same failure, and says what it is.
askForRoute().catch(() => undefined)
