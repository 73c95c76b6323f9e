/**
 * The names that contracts give themselves, by kind. A name says how to talk to one, and
 * proves nothing about its code.
 */
const NAMES = {
  core: ['cw-core', 'cwd-core', 'dao-core', 'dao-dao-core', 'cwd-subdao-core'],
  singleChoice: [
    'cw-govmod-single',
    'cw-proposal-single',
    'cwd-proposal-single',
    'dao-proposal-single',
    'cwd-subdao-proposal-single',
  ],
  multipleChoice: ['cwd-proposal-multiple', 'dao-proposal-multiple'],
  prePropose: [
    'cwd-pre-propose-single',
    'cwd-pre-propose-multiple',
    'cwd-subdao-pre-propose-single',
    'dao-pre-propose-single',
    'dao-pre-propose-multiple',
  ],
  approval: ['dao-pre-propose-approval-single', 'dao-pre-propose-approval-multiple'],
  approver: ['dao-pre-propose-approver'],
  fixedMultisig: ['cw3-fixed-multisig'],
  flexMultisig: ['cw3-flex-multisig'],
  groupVoting: ['cw4-voting', 'cwd-voting-cw4', 'dao-voting-cw4'],
  group: ['cw4-group'],
  cw20Voting: ['cw20-staked-balance-voting', 'cwd-voting-cw20-staked', 'dao-voting-cw20-staked'],
  cw20Staking: ['cw20-stake', 'stake_cw20'],
  tokenVoting: ['dao-voting-token-staked'],
  nativeVoting: ['dao-voting-native-staked', 'cwd-voting-native-staked', 'cw-native-staked-balance-voting'],
  nftVoting: ['cwd-voting-cw721-staked', 'dao-voting-cw721-staked'],
  collection: ['cw721-base'],
  whitelist: ['cw1-whitelist'],
  vest: ['cw-vesting'],
  vestFactory: ['cw-payroll-factory'],
  swap: ['cw-token-swap'],
  distributor: ['dao-rewards-distributor'],
}

export type ContractKind = keyof typeof NAMES

export function isKind(name: string, ...kinds: ContractKind[]): boolean {
  return kinds.some((kind) => NAMES[kind].includes(name))
}

/** Makes an adapter's `handles` function, which accepts contracts of these kinds. */
export function ofKind(...kinds: ContractKind[]): (module: { contract: string }) => boolean {
  return ({ contract }) => isKind(contract, ...kinds)
}

/** Forks of DAO DAO's core take the same messages, and their names also end in `-core`. */
export function isCoreOrFork(name: string): boolean {
  return name.endsWith('-core')
}

/** DAO DAO's own family of modules, forks included, as far as a name tells. */
export function isDaoModule(name: string): boolean {
  return (
    /^(cwd?|dao(-dao)?)-(subdao-)?(govmod|proposal|pre-propose|voting)/.test(name) ||
    isKind(name, 'nativeVoting', 'cw20Staking')
  )
}
