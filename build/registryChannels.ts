import type { ChainConfig } from '../src/core/chain/config'

type Links = typeof import('chain-registry/mainnet/juno/ibc-data').default

/** A chain's own end of each transfer channel that the registry does not mark as closed or as second best. */
export function registryChannels(chainName: string, links: Links): NonNullable<ChainConfig['channels']> {
  return links
    .flatMap((link) => {
      const [own, other] =
        link.chain1.chainName === chainName
          ? (['chain1', 'chain2'] as const)
          : (['chain2', 'chain1'] as const)
      return link.channels
        .filter(({ tags }) => tags?.preferred !== false && /^(active|live)$/i.test(tags?.status ?? 'active'))
        .filter(
          (channel) => channel[own].portId === 'transfer' && /^channel-\d+$/.test(channel[own].channelId),
        )
        .map((channel) => ({ id: channel[own].channelId, name: link[other].chainName }))
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
}
