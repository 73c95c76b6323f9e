/** A contract's self-declared version. DAO DAO v1 reports 0.1.0, and the alpha of v2 reports 0.2.x. */
export type ContractVersion = string

export const ContractVersion = {
  V1: '0.1.0',
  V2Alpha: '0.2.0',
  V2Beta: '2.0.0-beta',
} as const

/**
 * The first version of the DAO DAO contracts that has each feature. Versions belong to
 * contracts, not to DAOs.
 */
const FIRST_VERSION = {
  daoUri: '0.2.0',
  prePropose: '0.2.0',
  getVoteQuery: '0.2.0',
  votingUntilExpiry: '0.2.0',
  subDaos: '0.2.0',
  // The v2 alpha has rationales too, but Neutron's forks use its version numbers and silently drop the text.
  rationale: '2.0.0',
  setItemValue: '2.0.0',
  // The alpha and 2.0.0 (which reports itself as 2.0.0-beta) check an executor's membership as of now.
  executorsAsOfStart: '2.0.1',
  multipleChoiceRationale: '2.0.2',
  moduleFunds: '2.3.0',
  veto: '2.4.0',
  unpause: '2.4.1',
  authorsVote: '2.4.1',
  submissionPolicy: '2.5.0',
  nftClaimType: '2.6.0',
  delegation: '2.7.0',
} as const

type Feature = keyof typeof FIRST_VERSION

/** A pre-release counts as its release: DAO DAO's 2.0.0 reports itself as 2.0.0-beta. */
export function supports(version: ContractVersion, feature: Feature): boolean {
  const [has, needs] = [numbersOf(version), numbersOf(FIRST_VERSION[feature])]
  const difference = needs.map((number, index) => (has[index] ?? 0) - number).find((step) => step !== 0)
  return (difference ?? 0) >= 0
}

function numbersOf(version: string): number[] {
  return (/\d+(\.\d+)*/.exec(version)?.[0] ?? '0').split('.').map(Number)
}
