import { toBech32 } from '@cosmjs/encoding'
import { addressPrefix, isAddress } from '../../cosmos/address'
import { openMsg } from '../../cosmos/cosmosMsg'
import { isJsonObject, type Json } from '../../cosmos/json'
import { objectAt, textAt } from '../../cosmos/readJson'
import { fromBase64 } from '../../vm/sdk/bytes'
import {
  type FieldChange,
  fieldChanges,
  isBookkeeping,
  netChanges,
  stringsIn,
  valueOf,
} from '../changes/values'
import type { Finding, Performance, StateChange } from '../Rehearsal'

const ROLE =
  /owner|admin|minter|operator|manager|controller|governor|governance|guardian|authority|executor|pauser|freezer|(^|_)(dao|gov)(_addr(ess)?)?$/i
const OFFER = /pending|nominat|propos(ed|al)/i

/** Stored values that named `dao` and now name another, and roles that are newly given or given up. */
export function findHandovers(performance: Performance, dao: string): Finding[] {
  const changes = netChanges(performance)
  const made = new Set(
    changes.filter(({ key, before }) => key === undefined && !before).map(({ contract }) => contract),
  )
  const addressesIn = addressReader(dao)

  return changes.flatMap((change) => {
    const { contract, position, name, parts, before, after } = change
    if (made.has(contract) || isStatedNftTransfer(change, performance)) return []
    const found = (code: string, severity: Finding['severity'], path: string[], to?: string): Finding => {
      const field = [name, ...parts, ...path].filter(Boolean).join(' › ')
      return { code, severity, position, params: { contract, field, ...(to && { to }) } }
    }

    if (!before && parts.length > 0) {
      const isRoleList = ROLE.test(name) && !OFFER.test(name) && !isBookkeeping(change)
      const to = addressesIn([...parts, valueOf(after)]).findLast((address) => address !== dao)
      return isRoleList && to ? [found('roleStored', 'warning', [], to)] : []
    }
    if (!after && parts.includes(dao) && ROLE.test(name) && !OFFER.test(name) && !isBookkeeping(change)) {
      return [found('roleGivenUp', 'warning', [])]
    }

    return fieldChanges(change)
      .flatMap(toLeaves)
      .flatMap(({ path, ...field }) => {
        const [old, next] = [addressesIn(field.before), addressesIn(field.after)]
        const gained = next.filter((address) => address !== dao && !old.includes(address))
        const names = [name, ...path]
        const isRole = names.some((one) => ROLE.test(one))
        if (!old.includes(dao))
          return isRole ? gained.map((to) => found('roleStored', 'warning', path, to)) : []
        if (gained.length > 0) {
          const code =
            change.key === undefined ? 'adminHandedOver' : isRole ? 'roleHandedOver' : 'daoReplaced'
          return gained.map((to) => found(code, isRole ? 'danger' : 'warning', path, to))
        }
        // An offer ends when it is taken up, and a map's entry when its subject is gone, as a burned NFT's does.
        const isLost =
          isRole && !next.includes(dao) && parts.length === 0 && !names.some((one) => OFFER.test(one))
        return isLost ? [found('roleGivenUp', 'danger', path)] : []
      })
  })
}

/** An object that appears or goes has its roles in its fields. */
function toLeaves({ path, before, after }: FieldChange): FieldChange[] {
  const whole = before ?? after
  if ((before !== null && after !== null) || !isJsonObject(whole)) return [{ path, before, after }]
  return Object.entries(whole).flatMap(([key, value = null]) =>
    toLeaves({ path: [...path, key], before: before && value, after: after && value }),
  )
}

/** Older contracts keep an address as its bytes, in base64. */
function addressReader(dao: string): (value: Json) => string[] {
  return (value) =>
    stringsIn(value).flatMap((text) => {
      if (isAddress(text.toLowerCase())) return [text.toLowerCase()]
      const isBytes = /^([a-z\d+/]{27}|[a-z\d+/]{43})=$/i.test(text)
      return isBytes ? [toBech32(addressPrefix(dao), fromBase64(text))] : []
    })
}

/** An NFT's `owner` is who holds it, and the action's own card says to whom it goes. */
function isStatedNftTransfer(change: StateChange & { position: number }, { actions }: Performance): boolean {
  const result = openMsg(actions[change.position]?.call.msg ?? {})
  const call = 'opened' in result ? objectAt(result.opened, 'wasm', 'execute') : undefined
  const args = objectAt(call, 'msg', 'transfer_nft') ?? objectAt(call, 'msg', 'send_nft')
  return (
    args !== undefined &&
    change.name === 'tokens' &&
    change.contract === textAt(call, 'contract_addr') &&
    change.parts.join() === textAt(args, 'token_id') &&
    textAt(valueOf(change.after), 'owner') === (textAt(args, 'recipient') ?? textAt(args, 'contract'))
  )
}
