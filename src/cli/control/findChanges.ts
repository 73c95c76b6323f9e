import type { Rpc } from '../../core/chain/rpc/createRpc'
import { queryContractInfo } from '../../core/chain/wasm'
import { sameJson } from '../../core/cosmos/json'
import { integerAt } from '../../core/cosmos/readJson'
import { sameToken } from '../../core/cosmos/token'
import type { Control, Ours, Power } from '../../core/ours/Ours'
import { controlSentence, powerNotes, powerSentence, type Words } from '../../core/ours/sentences'
import type { Snapshot } from './snapshot'

type EarlierPower = Snapshot['powers'][number]

export type ControlChange =
  | { kind: 'contractAdded' | 'contractLost'; contract: string }
  | { kind: 'code' | 'admin'; contract: string; before: string | null; after: string | null }
  | { kind: 'roleGained' | 'roleLost'; contract: string; control: Control }
  | { kind: 'powerAdded' | 'powerGrown' | 'powerShrunk'; power: Power }
  | { kind: 'powerGone'; power: EarlierPower }

/**
 * Makes a test of whether the node answered everything that could have led to some addresses. It is per
 * address, so that a stranger's unreadable contract cannot keep every loss from being reported.
 */
function answeredTest(before: Snapshot, { missed }: Ours): (...addresses: (string | undefined)[]) => boolean {
  const unanswered = missed.flatMap(({ code, subject }) => (code === 'unanswered' && subject) || [])
  const lacksOurs = before.contracts.some(
    ({ address, isUnvoted }) => !isUnvoted && unanswered.includes(address),
  )
  return (...addresses) => !lacksOurs && !unanswered.some((one) => addresses.includes(one))
}

/**
 * What differs from an earlier snapshot. Nothing is reported as gone while the node's answer
 * about it is missing.
 */
export async function findChanges(rpc: Rpc, before: Snapshot, now: Ours): Promise<ControlChange[]> {
  const isAnswered = answeredTest(before, now)
  const ofContracts = await Promise.all(
    before.contracts.map(async (old): Promise<ControlChange[]> => {
      const contract = old.address
      const isWhole = isAnswered(contract, ...old.controls.map(({ by }) => by))
      const current = now.contracts.find(({ address }) => address === contract)
      // Query a contract that is no longer ours directly, to report who has it now.
      const { codeId = old.codeId, admin = old.admin } =
        current ?? (await queryContractInfo(rpc, contract)) ?? {}
      const [had, has] = [old.controls, current?.controls ?? old.controls]
      return [
        ...(codeId === old.codeId
          ? []
          : [{ kind: 'code' as const, contract, before: old.codeId, after: codeId }]),
        ...(admin === old.admin
          ? []
          : [{ kind: 'admin' as const, contract, before: old.admin, after: admin }]),
        ...(current || !isWhole ? [] : [{ kind: 'contractLost' as const, contract }]),
        ...rolesNotIn(has, had).map((control) => ({ kind: 'roleGained' as const, contract, control })),
        ...(isWhole ? rolesNotIn(had, has) : []).map((control) => ({
          kind: 'roleLost' as const,
          contract,
          control,
        })),
      ]
    }),
  )
  const added = now.contracts.filter(
    ({ address }) => !before.contracts.some((old) => old.address === address),
  )
  return [
    ...ofContracts.flat(),
    ...added.map(({ address }): ControlChange => ({ kind: 'contractAdded', contract: address })),
    ...powerChanges(before.powers, now.powers, ({ over, asset, holder }) => isAnswered(over, asset, holder)),
  ]
}

export function powerChanges(
  before: EarlierPower[],
  now: Power[],
  isAnswered: (power: EarlierPower) => boolean,
): ControlChange[] {
  const earlier = new Map(before.map((power) => [power.id, power]))
  const standing = new Set(now.map(({ id }) => id))
  const gone = before.filter((power) => !standing.has(power.id) && isAnswered(power))
  return [
    ...now.flatMap((power) => powerChange(earlier.get(power.id), power) ?? []),
    ...gone.map((power): ControlChange => ({ kind: 'powerGone', power })),
  ]
}

function rolesNotIn(controls: Control[], others: Control[]): Control[] {
  return controls.filter(
    (control) => control.how === 'role' && !others.some((other) => sameJson(control, other)),
  )
}

function powerChange(old: EarlierPower | undefined, power: Power): ControlChange | undefined {
  if (!old) return { kind: 'powerAdded', power }
  if (sameJson(old.limit, power.limit) && sameJson(old.expires, power.expires)) return undefined
  // Ignore a cw20 minter's limit: what is left under the cap changes with every mint and burn.
  if (power.kind === 'minter' && power.asset === power.over && old.limit && power.limit) return undefined
  const isWithinOld = (limit: NonNullable<Power['limit']>[number]) =>
    old.limit?.some(
      ({ token, amount }) => sameToken(token, limit.token) && BigInt(amount) >= BigInt(limit.amount),
    )
  const isNoMore = !old.limit || power.limit?.every(isWithinOld)
  const endsNoLater =
    !old.expires ||
    ['at_time', 'at_height'].some((unit) => {
      const [was, is] = [integerAt(old.expires, unit), integerAt(power.expires, unit)]
      return was !== undefined && is !== undefined && is <= was
    })
  return { kind: isNoMore && endsNoLater ? 'powerShrunk' : 'powerGrown', power }
}

const POWER_HEADS = { powerAdded: 'New power', powerGrown: 'Extended power', powerShrunk: 'Reduced power' }

export function changeSentence(change: ControlChange, words: Words): string {
  const { address } = words
  const orNobody = (admin: string | null) => (admin ? address(admin) : 'nobody')
  switch (change.kind) {
    case 'contractAdded':
      return `${address(change.contract)} is now ours.`
    case 'contractLost':
      return `${address(change.contract)} is no longer ours.`
    case 'code':
      return `The code of ${address(change.contract)} went from ${Number(change.before)} to ${Number(change.after)}.`
    case 'admin':
      return `The admin of ${address(change.contract)} went from ${orNobody(change.before)} to ${orNobody(change.after)}.`
    case 'roleGained':
      return `New in ${address(change.contract)}: ${controlSentence(change.control, words)}`
    case 'roleLost':
      return `No longer so in ${address(change.contract)}: ${controlSentence(change.control, words)}`
    case 'powerGone':
      return `Ended power of ${address(change.power.holder)}: ${powerSentence(change.power, words)}`
    default: {
      const { power } = change
      const sentences = [powerSentence(power, words), ...powerNotes(power, words)]
      return `${POWER_HEADS[change.kind]} of ${address(power.holder)}: ${sentences.join(' ')}`
    }
  }
}
