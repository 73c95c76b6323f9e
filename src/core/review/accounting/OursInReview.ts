import type { Controlled, Ours, Power } from '../../ours/Ours'
import type { Touch } from '../gov/Viewpoint'

export type OurContract = {
  address: string
  kind: Controlled['kind']
  creator: string
  /** True where its creator is no contract. Anyone may have a factory make one, so a factory vouches for nothing. */
  isMadeByWallet?: boolean
  /** False where it only names us as its admin or in a role, which anyone can make a contract do. */
  isVouched: boolean
  /** True where only the wallet that made it vouches for it, and the DAO has never dealt with it. */
  isUntried?: boolean
  /** True where an outsider can replace its code, or act in it as we can. */
  isShared: boolean
}

/** How many changes of each kind needed no warning. */
export type Accounted = Record<'payments' | 'returns' | 'settings' | 'records' | 'created', number>

export type SettingChange = {
  position: number
  contract: string
  field: string
  before: string
  after: string
}

export type RolesMoved = { position: number; contract: string; entered: string[]; isVacated: boolean }

/** What a rehearsal found out about what is ours. */
export type RunAccounts = {
  contracts: OurContract[]
  /** Contracts that the list calls, and so tells of what it sends them. */
  called: string[]
  /** Tokens that we give for something that comes back. A `burned` one is a claim that is cashed in. */
  exchanged: { denom: string; isBurned: boolean }[]
  /** What our other accounts hold, before the list, of the tokens that leave them. */
  held: { address: string; denom: string; amount: string }[]
  accounted: Accounted
  settings: SettingChange[]
  /** One for each contract that a finished action calls. */
  roles: RolesMoved[]
  /** Only where the list is not ours: what of ours it changes. */
  touched?: Touch[]
}

/** The part of what is ours that one list touches or names. */
export type OursInReview = Partial<Omit<RunAccounts, 'contracts' | 'called'>> & {
  /** The sender, and the contracts that only we control. */
  addresses: string[]
  /** Those in which tokens are still ours. A move to one of them is no loss. */
  accounts: string[]
  /** Contracts that name only us as their controller, and that nothing else vouches for. */
  unvouched: string[]
  /** Those that can spend what they hold: the sender, its wallets and its sub DAOs. */
  wallets: string[]
  /** Those that do nothing without our vote, and so can hold a power for us. A sub DAO has voters of its own. */
  agents: string[]
}

const FULL_CONTROL: Power['kind'][] = ['codeAdmin', 'accountAdmin', 'daoAdmin']

export const isWallet = ({ kind }: OurContract) => kind === 'dao' || kind === 'subDao' || kind === 'account'

export function ourContracts({ dao, contracts, claimed, powers }: Ours): OurContract[] {
  const founder = contracts.find(({ address }) => address === dao)?.creator
  const all = [...powers, ...claimed.flatMap((one) => one.powers)]
  return [...contracts, ...claimed].map(({ address, kind, creator, reason, isMadeByWallet }) => ({
    address,
    kind,
    creator,
    isMadeByWallet,
    isVouched: reason !== undefined || (isMadeByWallet === true && creator === founder),
    isUntried: reason === undefined,
    isShared:
      address !== dao &&
      all.some(
        (power) =>
          power.over === address &&
          power.isOutsider &&
          power.through.length === 0 &&
          FULL_CONTROL.includes(power.kind),
      ),
  }))
}

/** A contract needs nothing else to vouch for it if a `known` wallet made it, or one that made another of ours. */
export function oursInReview(
  sender: string,
  known: string[],
  { contracts, called = [], ...rest }: Partial<RunAccounts> & Pick<RunAccounts, 'contracts'>,
): OursInReview {
  const makers = [...known, ...contracts.filter(({ isVouched }) => isVouched).map(({ creator }) => creator)]
  const controlled = contracts.filter(({ isShared }) => !isShared)
  const trusted = controlled.filter(
    (one) => one.isVouched || (one.isMadeByWallet && makers.includes(one.creator)),
  )
  const where = (test: (one: OurContract) => boolean) => [
    ...new Set([sender, ...trusted.filter(test).map(({ address }) => address)]),
  ]
  return {
    ...rest,
    addresses: where(() => true),
    // A member could write a contract that names the DAO and obeys its maker, so its maker's word does not do for funds.
    accounts: where((one) => !one.isUntried && (isWallet(one) || called.includes(one.address))),
    unvouched: controlled.filter((one) => !trusted.includes(one)).map(({ address }) => address),
    wallets: where((one) => !one.isUntried && isWallet(one)),
    agents: where(({ kind }) => kind !== 'subDao'),
  }
}
