import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractInfo } from '../../chain/wasm'
import { addressPrefix, isAddress } from '../../cosmos/address'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { textAt } from '../../cosmos/readJson'
import { observed } from '../../fork/Rehearsal'
import { allCalls } from '../../fork/run/describeCall'
import { govAccount } from '../../gov/ChainProposal'
import { queryStorage } from '../../ours/storage'
import { addressesInValue } from '../../ours/storedAddresses'
import { allSteps } from '../../read/MsgNode'
import { readTree } from '../../read/readTree'
import type { Step } from '../../read/Step'
import { runsCode } from '../rehearsed/needsRehearsal'
import type { Review } from '../Review'
import { findNamed } from './findNamed'
import type { Viewpoint } from './Viewpoint'

export type Touching = 'yes' | 'maybe' | 'no'

const CONTENT_RUNS_CODE =
  /^\/cosmwasm\.wasm\.v1\.(Execute|Migrate|Sudo|(StoreAnd)?Instantiate)Contract2?Proposal$/
const CONTENT_SETS_ADMIN = /^\/cosmwasm\.wasm\.v1\.(Update|Clear)AdminProposal$/

/**
 * Whether a chain proposal is worth a rehearsal for this DAO. Code can reach anything, so a
 * proposal that runs some is `maybe`. It asks the node only about contracts whose admin
 * changes, and rejects where it gets no answer.
 */
export async function mayTouch(rpc: Rpc, msgs: CosmosMsg[], viewpoint: Viewpoint): Promise<Touching> {
  if (findNamed(msgs, viewpoint).length > 0) return 'yes'
  const prefix = addressPrefix(viewpoint.dao.address)
  const steps = allSteps(await readTree({ msgs, sender: govAccount(prefix), where: { kind: 'here' } }))
  if (steps.some((step) => runsCode(step) || CONTENT_RUNS_CODE.test(step.proto?.typeUrl ?? '')))
    return 'maybe'

  // No index lists contracts by their admin, so one can be ours without having been found.
  const known = [viewpoint.dao.address, ...viewpoint.contracts.map(({ address }) => address)]
  const seized = [...new Set(steps.flatMap((step) => getsNewAdmin(step)?.toLowerCase() ?? []))]
  const answers = seized
    .filter((address) => isAddress(address, prefix))
    .map(async (address) => {
      const info = await queryContractInfo(rpc, address)
      if (!info || known.includes(info.admin ?? '')) return Boolean(info)
      const { entries } = await queryStorage(rpc, address, { itemsOnly: true })
      return entries
        .flatMap(({ value }) => addressesInValue(value, { prefix, known }))
        .some((stored) => known.includes(stored.address))
    })
  return (await Promise.all(answers)).includes(true) ? 'maybe' : 'no'
}

function getsNewAdmin({ msg, proto }: Step): string | undefined {
  if (CONTENT_SETS_ADMIN.test(proto?.typeUrl ?? '')) return textAt(proto?.value, 'contract')
  return (
    textAt(msg, 'wasm', 'update_admin', 'contract_addr') ??
    textAt(msg, 'wasm', 'clear_admin', 'contract_addr')
  )
}

/** Like `mayTouch`, from a finished review. It stays `maybe` if not all of the contracts' calls were seen. */
export function touchesDao({ touches = [], seenBy, rehearsal, msgs }: Review): Touching {
  if (touches.length > 0) return 'yes'
  const seen = observed(rehearsal)
  if (!seen || !seenBy) return msgs.length > 0 ? 'maybe' : 'no'
  const runs = [seen.now, ...seen.later]
  const passedOver = runs
    .flatMap(({ actions }) => actions.flatMap(({ call }) => allCalls(call)))
    .flatMap(({ skipped, msg }) => (skipped ? [msg] : []))
  if (findNamed(passedOver, seenBy).length > 0) return 'yes'
  const isUnseen = seen.disagreement || seen.gaps || runs.some(({ outcome }) => outcome.name === 'stops')
  return isUnseen ? 'maybe' : 'no'
}
