import { addressPrefix, isAddress } from '../cosmos/address'
import { skeleton } from '../names/skeleton'
import type { Review } from '../review/Review'
import { plainReason } from '../review/simulation/plainReason'
import type { Param, Params, Severity, Warning } from '../review/warnings/WarningCheck'
import type { Abroad, Arrival, Attempt, RemoteRun, RemoteTransfer } from './Abroad'

type Known = Pick<Review, 'simulation' | 'warnings'> & { abroad: Abroad }
/** `chain` is absent for what happens at home. */
type Found = { path: number[]; chain?: string; params?: Params }

/** A pure function from what was found on other chains to warnings. */
export type AbroadCheck = { code: string; find(known: Known): Warning[] }

function check(code: string, severity: Severity, find: (known: Known) => Found[]): AbroadCheck {
  const section = 'abroad.warnings'
  return {
    code,
    find: (known) => find(known).map((one) => ({ code, severity, section, params: {}, ...one })),
  }
}

function transferCheck(
  code: string,
  severity: Severity,
  test: (arrival: Arrival, transfer: RemoteTransfer) => Params | false | undefined,
): AbroadCheck {
  return check(code, severity, ({ abroad }) =>
    abroad.transfers.flatMap((transfer) => {
      const params = transfer.arrival && test(transfer.arrival, transfer)
      return params ? [{ path: transfer.path, chain: transfer.chainName, params }] : []
    }),
  )
}

/** Finds a refusal by the home chain. No packet is sent then, so only the error's text tells why. */
function refusedAtHome({ simulation }: Known, pattern: RegExp, params: (found: string[]) => Params): Found[] {
  if (simulation?.outcome !== 'fails') return []
  const found = pattern.exec(simulation.reason)
  return found
    ? [{ path: simulation.position === undefined ? [] : [simulation.position], params: params(found) }]
    : []
}

/** A relayer needs a few blocks of each chain. */
const RELAY_SECONDS = 60

const INACTIVE_CLIENT = /using client \(([\w-]+)\) with status (\w+)/
/**
 * How the channel module, the interchain accounts controller and a Polytone note each report
 * a closed channel.
 */
const NO_OPEN_CHANNEL =
  /channel is not OPEN \(got STATE_CLOSED\)|failed to retrieve active channel|establish a channel with a voice/

const isAmount = (param?: Param) => typeof param === 'object' && 'token' in param

/** The transfer of the same list that would make up for what an account lacks, were it to arrive first. */
export function fundingOf(
  { transfers }: Abroad,
  run: RemoteRun,
  { review, failure }: Attempt,
): RemoteTransfer | undefined {
  if (failure && plainReason(failure.reason) !== 'insufficientFunds') return undefined
  const lacks = review.warnings.flatMap(({ code, params: { needed, held } }) =>
    code === 'exceedsTreasury' && isAmount(needed) && isAmount(held)
      ? { denom: needed.token.denom, amount: BigInt(needed.amount) - BigInt(held.amount) }
      : [],
  )
  const funding = lacks.map(({ denom, amount }) => {
    const own = transfers.filter(
      ({ receiver, arrival }) =>
        receiver.toLowerCase() === run.account &&
        arrival?.chain.chainId === run.chain.chainId &&
        arrival.token.denom === denom,
    )
    return own.reduce((sum, one) => sum + BigInt(one.amount), 0n) >= amount ? own[0] : undefined
  })
  return funding.includes(undefined) ? undefined : funding[0]
}

const attemptsOf = ({ abroad }: Known) =>
  abroad.runs.flatMap((run) =>
    run.attempts.map((attempt) => ({
      ...attempt,
      chain: run.chain.name,
      funding: fundingOf(abroad, run, attempt),
    })),
  )

const refusalsOf = ({ abroad }: Known) =>
  abroad.runs.flatMap(({ refused, chain, account }) =>
    refused.map((one) => ({ ...one, account, chain: chain.name })),
  )

function unusualChannel(
  { chain, token, cameBy, listedChannel }: Arrival,
  sent: RemoteTransfer,
): Params | undefined {
  if (token.verified) return undefined
  const { channel } = sent
  if (cameBy) return { context: 'onward', channel, usual: cameBy }
  if (listedChannel) return { context: 'listed', channel, usual: listedChannel }
  const { symbol, verified } = sent.token
  const known = chain.assets.find(
    (asset) => verified && symbol && skeleton(asset.symbol) === skeleton(symbol),
  )
  return known && { context: 'known', channel, denom: token.denom, symbol: known.symbol, usual: known.denom }
}

export const ABROAD_CHECKS = [
  check('remoteFails', 'danger', (known) => [
    ...attemptsOf(known).flatMap(({ failure, funding, chain }) =>
      failure && !funding ? { path: failure.path, chain, params: { reason: failure.reason } } : [],
    ),
    ...refusalsOf(known).flatMap(({ path, chain, signer, account }) =>
      signer ? { path, chain, params: { context: 'signer', signer, account } } : [],
    ),
  ]),
  check('messageNotAllowed', 'danger', (known) =>
    refusalsOf(known).flatMap(({ path, chain, signer, typeUrl }) =>
      signer ? [] : { path, chain, params: typeUrl ? { type: typeUrl } : { context: 'none' } },
    ),
  ),
  check('clientInactive', 'danger', (known) => [
    ...refusedAtHome(known, INACTIVE_CLIENT, ([, client, status]) => ({ context: 'home', client, status })),
    ...known.abroad.channels.flatMap(({ paths, chainName, inactiveClients }) =>
      inactiveClients.flatMap(({ id: client, status, end }) =>
        paths.map((path) => ({
          path,
          chain: end === 'far' ? chainName : undefined,
          params: { context: end, client, status },
        })),
      ),
    ),
  ]),
  check('channelClosed', 'danger', (known) => [
    ...refusedAtHome(known, NO_OPEN_CHANNEL, () => ({ context: 'home' })),
    ...known.abroad.channels.flatMap(({ paths, chainName: chain, id, isClosed }) =>
      isClosed ? paths.map((path) => ({ path, chain, params: { context: 'far', channel: id } })) : [],
    ),
  ]),
  check('timeoutShort', 'warning', ({ abroad, warnings }) => {
    const isSaid = (position?: number) =>
      warnings.some(
        ({ code, path }) => ['timeoutNear', 'timeoutPassed'].includes(code) && path[0] === position,
      )
    return abroad.lifetimes.flatMap(({ path, seconds }) =>
      seconds < RELAY_SECONDS && !isSaid(path[0]) ? { path } : [],
    )
  }),
  check('fundingRace', 'warning', (known) =>
    attemptsOf(known).flatMap(({ funding, failure, path, chain }) =>
      funding
        ? {
            path: failure?.path ?? path,
            chain,
            params: { amount: { amount: funding.amount, token: funding.token } },
          }
        : [],
    ),
  ),
  transferCheck('wrongPrefix', 'danger', ({ recipient, chain }, { receiver: to }) => {
    const other = isAddress(to) ? { context: 'prefixed', other: addressPrefix(to) } : {}
    return recipient?.kind === 'foreign' && { ...other, to, prefix: chain.bech32Prefix }
  }),
  transferCheck(
    'blockedRecipient',
    'danger',
    ({ recipient }, { receiver: to }) => recipient?.kind === 'module' && { to, name: recipient.name },
  ),
  transferCheck(
    'recipientIsToken',
    'danger',
    ({ recipient }, { receiver: to }) => recipient?.kind === 'token' && { to },
  ),
  transferCheck(
    'contractRecipient',
    'warning',
    ({ recipient }, { receiver: to }) => recipient?.kind === 'contract' && { to },
  ),
  transferCheck('unusedRecipient', 'warning', ({ recipient }, { receiver: to }) =>
    recipient?.kind === 'absent' ? { context: 'long', to } : recipient?.kind === 'unused' && { to },
  ),
  transferCheck('unusualChannel', 'warning', unusualChannel),
  transferCheck(
    'firstOnChannel',
    'info',
    ({ hasSupply, token }, { channel }) => !hasSupply && !token.verified && { channel, denom: token.denom },
  ),
]
