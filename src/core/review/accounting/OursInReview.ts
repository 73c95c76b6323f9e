import type { Controlled, Ours, Power } from '../../ours/Ours'
import type { Touch } from '../gov/Viewpoint'

export type OurContract = {
  address: string
  kind: Controlled['kind']
  creator: string
  /**
   * True if its creator is a wallet. Anyone may have a factory create a contract, so a
   * factory vouches for nothing.
   */
  isMadeByWallet?: boolean
  /** False if the contract only names us as its admin or in a role, which anyone can make a contract do. */
  isVouched: boolean
  /** True where only the wallet that made it vouches for it, and the DAO has never dealt with it. */
  isUntried?: boolean
  /** True where an outsider can replace its code, or act in it as we can. */
  isShared: boolean
}

/** How many changes of each kind needed no warning. */
type Accounted = Record<'payments' | 'returns' | 'settings' | 'records' | 'created', number>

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
  /** The contracts that the list calls, which therefore know of the tokens that they are sent. */
  called: string[]
  /**
   * The tokens that we give in exchange for something. `isBurned` marks a claim, such as pool
   * shares, that is cashed in.
   */
  exchanged: { denom: string; isBurned: boolean }[]
  /** What our other accounts hold, before the list, of the tokens that leave them. */
  held: { address: string; denom: string; amount: string }[]
  accounted: Accounted
  settings: SettingChange[]
  /** One for each contract that a finished action calls. */
  roles: RolesMoved[]
  /** What of ours the list changes. Set only if someone else sends it. */
  touched?: Touch[]
}

/** The part of what is ours that one list touches or names. */
export type OursInReview = Partial<Omit<RunAccounts, 'contracts' | 'called'>> & {
  /** The sender, and the contracts that only we control. */
  addresses: string[]
  /** The addresses in which tokens are still ours. A move to one of them is not a loss. */
  accounts: string[]
  /** Contracts that name only us as their controller, and that nothing else vouches for. */
  unvouched: string[]
  /** The addresses that can spend what they hold: the sender, its wallets and its sub DAOs. */
  wallets: string[]
  /**
   * The addresses that act only by our vote, and so can safely hold a power. Sub DAOs are left out, since
   * they have their own voters.
   */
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

/**
 * Sorts the contracts by how far they are trusted. A contract is trusted if something vouches for it, or if
 * its creator is a `known` wallet or also created another of ours.
 */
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
    // For funds, a known creator is not enough: a member could write a contract that names
    // the DAO but obeys its creator.
    accounts: where((one) => !one.isUntried && (isWallet(one) || called.includes(one.address))),
    unvouched: controlled.filter((one) => !trusted.includes(one)).map(({ address }) => address),
    wallets: where((one) => !one.isUntried && isWallet(one)),
    agents: where(({ kind }) => kind !== 'subDao'),
  }
}
