import { type CosmosMsg, executeMsg } from '../cosmos/cosmosMsg'
import type { Controlled, Ours, Power } from './Ours'

/** The role by which each kind of account is told to send messages, and the call that tells it. */
const RELAYS: Partial<Record<Controlled['kind'], { role: string; method: string }>> = {
  account: { role: 'admin_list.admins', method: 'execute' },
  subDao: { role: 'admin', method: 'execute_admin_msgs' },
}

type Step = { address: string; method: string }

/**
 * The accounts through which a proposal acts as `address`, nearest to the DAO first.
 * Undefined where it cannot.
 */
export function routeTo(contracts: Controlled[], address: string, passed: string[] = []): Step[] | undefined {
  const contract = contracts.find((one) => one.address === address)
  if (contract?.kind === 'dao') return []
  const relay = contract && RELAYS[contract.kind]
  if (!relay || passed.includes(address)) return undefined
  const [shortest] = contract.controls
    .filter(({ role }) => role === relay.role)
    .map(({ by }) => routeTo(contracts, by, [...passed, address]))
    .filter((route) => route !== undefined)
    .sort((a, b) => a.length - b.length)
  return shortest && [...shortest, { address, method: relay.method }]
}

/** The messages of a proposal that takes these powers back. Those with no `revocation` are passed over. */
export function revokeMsgs({ contracts }: Pick<Ours, 'contracts'>, powers: Power[]): CosmosMsg[] {
  const routed = powers.flatMap((power) => {
    const route = power.revocation && routeTo(contracts, power.revocation.by)
    return route ? [{ power, route }] : []
  })
  // Remove admins last, deepest account first, since the other revocations may have to go
  // through those accounts.
  routed.sort(
    (a, b) =>
      Number(a.power.kind === 'accountAdmin') - Number(b.power.kind === 'accountAdmin') ||
      b.route.length - a.route.length,
  )

  return routed.flatMap(({ power, route }) => {
    const msgs = ownMsgs(
      power,
      routed.map((one) => one.power),
    )
    if (msgs.length === 0) return []
    return route.reduceRight(
      (inner, { address, method }) => [executeMsg(address, { [method]: { msgs: inner } })],
      msgs,
    )
  })
}

/** An account's admins are replaced as a list, so one message removes all that are to go. */
function ownMsgs(power: Power, all: Power[]): CosmosMsg[] {
  const { admins, msgs = [] } = power.revocation ?? {}
  if (!admins) return msgs
  const going = all.filter(({ over, revocation }) => over === power.over && revocation?.admins)
  const staying = admins.filter((admin) => !going.some(({ holder }) => holder === admin))
  return going[0] === power ? [executeMsg(power.over, { update_admins: { admins: staying } })] : []
}
