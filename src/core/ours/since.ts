import { executeMsg } from '../cosmos/cosmosMsg'
import { isJsonObject, jsonAt } from '../cosmos/json'
import { callsIn, type ExecutedProposal, type SentCall } from './calls'
import type { Ours, Power, PowerKind } from './Ours'
import { routeTo } from './revoke'

/**
 * The methods that give each kind of power. The rest are set by whichever call to the
 * contract names the holder.
 */
const GRANTED_BY: Partial<Record<PowerKind, RegExp>> = {
  codeAdmin: /^update_admin$/,
  allowance: /^increase_allowance$/,
  subkey: /^(increase_allowance|set_permissions)$/,
  nftOperator: /^approve_all$/,
  nftApproval: /^approve$/,
  hook: /^add_.*hook$/,
  minter: /minter|ownership|ChangeAdmin$/,
  burner: /burner/,
  authz: /\.MsgGrant$/,
  feeGrant: /\.MsgGrantAllowance$/,
  rewardsRecipient: /^set_withdraw_address$|\.MsgSetWithdrawAddress$/,
}

/** Every update restates these powers, so they date from the first update that stated them. */
const RESTATED: PowerKind[] = ['vetoer', 'accountAdmin', 'role']

/**
 * Only such setters are repeated with our address. Another call might add us beside the
 * holder, remove us or move funds.
 */
const REPLACES = /^(update|set|change|edit|config|transfer_(owner|admin))/

type Dated = SentCall & { name: string }

/** Says which proposal gave each power, and so how a role that follows no standard may be taken back. */
export function withOrigins(ours: Ours, newestFirst: ExecutedProposal[], prefix: string): Ours {
  const calls = newestFirst.flatMap(({ name, msgs }) =>
    callsIn(msgs, prefix)
      .reverse()
      .map((call) => ({ ...call, name })),
  )
  const powers = ours.powers.map((power) => {
    const call = power.through.length === 0 ? grantingCall(power, calls) : undefined
    return call
      ? { ...power, since: call.name, revocation: repeatedForUs(ours, power, call) ?? power.revocation }
      : power
  })
  return { ...ours, powers }
}

function grantingCall({ kind, holder, over, asset, detail = '' }: Power, calls: Dated[]): Dated | undefined {
  const field = detail.split('.').at(-1) ?? ''
  const contract = /^(allowance|nft)/.test(kind) ? asset : over
  const about = calls.filter(({ target, method, args, payee }) => {
    if (payee || !(GRANTED_BY[kind]?.test(method) ?? true)) return false
    // The chain's `update_admin` has the same name as many contracts' own.
    if (kind !== 'codeAdmin' && method === 'update_admin' && jsonAt(args, 'contract_addr')) return false
    if (kind === 'codeAdmin' && !jsonAt(args, 'contract_addr')) return false
    if (kind === 'nftApproval' && String(jsonAt(args, 'token_id')) !== detail) return false
    if (kind === 'role' && jsonAt(args, field) === undefined && !method.includes(field.replace(/s$/, '')))
      return false
    return target ? target === contract : kind in GRANTED_BY
  })
  const latest = about.find(({ named }) => named.includes(holder))
  if (!latest || !RESTATED.includes(kind)) return latest
  const earlier = about.slice(about.indexOf(latest)).filter(({ method }) => method === latest.method)
  const end = earlier.findIndex(({ named }) => !named.includes(holder))
  return end < 0 ? earlier.at(-1) : earlier[end - 1]
}

/**
 * The call that gave a role, with an address of ours in the holder's place, and none of its other settings.
 */
function repeatedForUs(
  { contracts }: Ours,
  { kind, holder, over, isOutsider, mayBeNeeded }: Power,
  { method, args }: SentCall,
) {
  const contract = contracts.find(({ address }) => address === over)
  const by = contract?.controls.find((one) => one.how === 'role' && routeTo(contracts, one.by))?.by
  const field = isJsonObject(args) ? Object.keys(args).find((key) => args[key] === holder) : undefined
  if (kind !== 'role' || !isOutsider || mayBeNeeded || !by || !field || !REPLACES.test(method))
    return undefined
  return { by, msgs: [executeMsg(over, { [method]: { [field]: by } })], isGuess: true }
}
