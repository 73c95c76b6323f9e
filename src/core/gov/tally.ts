import { moduleQuery, textAt } from '../chain/moduleQuery'
import { bytesField } from '../chain/protobuf'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Coin } from '../cosmos/coin'
import { DECIMAL_ONE, decimalSteps } from '../cosmos/decimal'
import type { ChainProposal, ChainTally } from './ChainProposal'
import { coinsAt, GOV_QUERY, toTally } from './queryChainProposals'

/** What a proposal needs. Shares are decimals, in which `0.5` is a half. */
export type GovRules = { minDeposit: Coin[]; quorum: string; threshold: string; vetoThreshold: string }

export type GovParams = { ordinary: GovRules; expedited: GovRules }

type RuleKind = 'quorum' | 'veto' | 'threshold'

export async function queryGovParams(rpc: Rpc): Promise<GovParams> {
  const ask = (part: string) => moduleQuery(rpc, `${GOV_QUERY}/Params`, { 1: part })
  const answer = await ask('tallying')
  const [tallying, params] = [bytesField(answer, 3), bytesField(answer, 4)]
  // Before Cosmos SDK 0.47 an answer has only the part that was asked for.
  const deposits = params.length > 0 ? params : bytesField(await ask('deposit'), 2)
  const ordinary = {
    minDeposit: coinsAt(deposits, 1),
    quorum: textAt(tallying, 1),
    threshold: textAt(tallying, 2),
    vetoThreshold: textAt(tallying, 3),
  }
  const threshold = textAt(params, 11)
  return {
    ordinary,
    expedited: threshold ? { ...ordinary, threshold, minDeposit: coinsAt(params, 12) } : ordinary,
  }
}

export function rulesFor({ expedited }: ChainProposal, params: GovParams): GovRules {
  return expedited ? params.expedited : params.ordinary
}

/** The count so far. A proposal's own `finalTally` is zero until its vote ends. */
export async function queryLiveTally(rpc: Rpc, id: string): Promise<ChainTally> {
  return toTally(bytesField(await moduleQuery(rpc, `${GOV_QUERY}/TallyResult`, { 1: BigInt(id) }), 1))
}

/** All the stake that can vote. */
export async function queryBondedStake(rpc: Rpc): Promise<string> {
  return textAt(await moduleQuery(rpc, '/cosmos.staking.v1beta1.Query/Pool'), 1, 2) || '0'
}

export function castStake(tally: ChainTally): bigint {
  return Object.values(tally).reduce((sum, stake) => sum + BigInt(stake), 0n)
}

/**
 * The chain's three rules, in the order in which it tries them. Each holds `part` of `whole`
 * against its `share`.
 */
export function tallyRules(tally: ChainTally, bonded: string, rules: GovRules) {
  const cast = castStake(tally)
  const rule = (
    kind: RuleKind,
    part: bigint,
    whole: bigint,
    share: string,
    meets: (excess: bigint) => boolean,
  ) => {
    return { kind, part, whole, share, met: meets(part * DECIMAL_ONE - whole * decimalSteps(share)) }
  }
  return [
    rule('quorum', cast, BigInt(bonded), rules.quorum, (excess) => excess >= 0n && bonded !== '0'),
    rule('veto', BigInt(tally.no_with_veto), cast, rules.vetoThreshold, (excess) => excess <= 0n),
    rule(
      'threshold',
      BigInt(tally.yes),
      cast - BigInt(tally.abstain),
      rules.threshold,
      (excess) => excess > 0n,
    ),
  ]
}

/** The first rule that a count breaks, or else `passes`. */
export function tallyOutcome(tally: ChainTally, bonded: string, rules: GovRules): RuleKind | 'passes' {
  return tallyRules(tally, bonded, rules).find(({ met }) => !met)?.kind ?? 'passes'
}
