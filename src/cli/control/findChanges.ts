import type { Rpc } from '../../core/chain/rpc/createRpc'
import { queryContractInfo } from '../../core/chain/wasm'
import { sameJson } from '../../core/cosmos/json'
import { sameToken } from '../../core/cosmos/token'
import type { Control, Ours, Power } from '../../core/ours/Ours'
import { controlSentence, powerNotes, powerSentence, type Words } from '../../core/ours/sentences'
import type { Snapshot } from './snapshot'

type EarlierPower = Snapshot['powers'][number]

export type Change =
  | { kind: 'contractAdded' | 'contractLost'; contract: string }
  | { kind: 'code' | 'admin'; contract: string; before: string | null; after: string | null }
  | { kind: 'roleGained' | 'roleLost'; contract: string; control: Control }
  | { kind: 'powerAdded' | 'powerGrown' | 'powerShrunk'; power: Power }
  | { kind: 'powerGone'; power: EarlierPower }

/** True where something may be absent from `ours` only because the node did not answer. */
export const hasUnanswered = ({ missed }: Ours) => missed.some(({ code }) => code === 'unanswered')

/** What differs from an earlier look. Nothing is said to be gone while part of the answer is missing. */
export async function findChanges(rpc: Rpc, before: Snapshot, now: Ours): Promise<Change[]> {
  const isWhole = !hasUnanswered(now)
  const ofContracts = await Promise.all(
    before.contracts.map(async (old): Promise<Change[]> => {
      const contract = old.address
      const current = now.contracts.find(({ address }) => address === contract)
      // A contract that is no longer ours is asked for itself, to say who has it now.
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
  const earlier = new Map(before.powers.map((power) => [power.id, power]))
  const gone = before.powers.filter(({ id }) => isWhole && !now.powers.some((power) => power.id === id))
  return [
    ...ofContracts.flat(),
    ...added.map(({ address }): Change => ({ kind: 'contractAdded', contract: address })),
    ...now.powers.flatMap((power) => powerChange(earlier.get(power.id), power) ?? []),
    ...gone.map((power): Change => ({ kind: 'powerGone', power })),
  ]
}

function rolesNotIn(controls: Control[], others: Control[]): Control[] {
  return controls.filter(
    (control) => control.how === 'role' && !others.some((other) => sameJson(control, other)),
  )
}

function powerChange(old: EarlierPower | undefined, power: Power): Change | undefined {
  if (!old) return { kind: 'powerAdded', power }
  if (sameJson(old.limit, power.limit) && sameJson(old.expires, power.expires)) return undefined
  const isWithinOld = (limit: NonNullable<Power['limit']>[number]) =>
    old.limit?.some(
      ({ token, amount }) => sameToken(token, limit.token) && BigInt(amount) >= BigInt(limit.amount),
    )
  const isNoMore = !old.limit || power.limit?.every(isWithinOld)
  const endsNoLater = !old.expires || sameJson(old.expires, power.expires)
  return { kind: isNoMore && endsNoLater ? 'powerShrunk' : 'powerGrown', power }
}

const POWER_HEADS = { powerAdded: 'New power', powerGrown: 'Extended power', powerShrunk: 'Reduced power' }

export function changeSentence(change: Change, words: Words): string {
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
