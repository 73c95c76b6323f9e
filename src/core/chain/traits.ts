/** How a chain departs from plain wasmd, where its node cannot be asked. */
export type ChainTraits = {
  /** What the chain calls an Ethereum-style public key. A wrong name voids the signature. */
  ethKeyType?: string
  /** How many bytes of the hash make a contract's address. */
  contractAddressBytes: number
  /** The module that adjusts the minimum gas price from block to block. */
  feeMarket?: 'feemarket' | 'juno' | 'osmosis' | 'injective'
  /** Whether a wallet may pay fees in another token than the configured one. */
  otherFeeTokens?: boolean
  /** The protobuf package of the token factory. */
  tokenFactory: 'osmosis.tokenfactory.v1beta1' | 'injective.tokenfactory.v1beta1'
  /**
   * Whether the token factory is asked for a denom's admin by its creator and its name, and
   * not by the whole denom.
   */
  asksDenomInParts?: boolean
  /** False where the staking module answers queries, but takes no messages. */
  takesStakingMessages: boolean
  /** Whether a contract that sends an IBC transfer must pay the relayer. */
  contractsPayRelayers?: boolean
  /** Whether the chain takes a tax out of the coins that are sent. */
  taxesTransfers?: boolean
  /**
   * The month of its last block, for a chain that has stopped. Its links still open, and it is not offered.
   */
  haltedSince?: string
}

const WASMD: ChainTraits = {
  contractAddressBytes: 32,
  tokenFactory: 'osmosis.tokenfactory.v1beta1',
  takesStakingMessages: true,
}

/** By chain id. A family's test networks and later revisions are alike. */
const DEPARTURES: [RegExp, Partial<ChainTraits>][] = [
  [
    /^injective-\d+$/,
    {
      ethKeyType: '/injective.crypto.v1beta1.ethsecp256k1.PubKey',
      contractAddressBytes: 20,
      feeMarket: 'injective',
      tokenFactory: 'injective.tokenfactory.v1beta1',
      asksDenomInParts: true,
    },
  ],
  [/^(osmosis|osmo-test)-\d+$/, { feeMarket: 'osmosis', otherFeeTokens: true }],
  [
    /^(neutron|pion)-\d+$/,
    { feeMarket: 'feemarket', otherFeeTokens: true, contractsPayRelayers: true, asksDenomInParts: true },
  ],
  [/^cosmoshub-\d+$/, { feeMarket: 'feemarket' }],
  [/^(juno|uni)-\d+$/, { feeMarket: 'juno' }],
  [/^migaloo-1$/, { haltedSince: '2025-11' }],
  [/^(columbus|rebel)-\d+$/, { otherFeeTokens: true, taxesTransfers: true }],
  [/^bbn(-test)?-\d+$/, { takesStakingMessages: false }],
]

export function traitsOf(chainId: string): ChainTraits {
  return { ...WASMD, ...DEPARTURES.find(([ids]) => ids.test(chainId))?.[1] }
}
