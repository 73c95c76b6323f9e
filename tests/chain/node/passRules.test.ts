import { test } from 'vitest'
import { eventValues } from '../../../src/devnet/seed/signer'
import { createMembersDao, msgExecute, testChain, transact, wasmExecute } from '../../support/testChain'
import { createProbes, respond, subMessage } from './support/probeContract'
import { passSeconds } from './support/rpc'
import { transcript } from './support/transcript'

const WEIGHTS = [1, 2, 3, 4]
const CHOICES = { y: 'yes', n: 'no', a: 'abstain' }
/** One letter for each voter, in the order of `WEIGHTS`. */
const BALLOTS = [
  'y...',
  '.yy.',
  'yn..',
  '.nny',
  'ynny',
  'ny.a',
  '.yyy',
  'nyyy',
  'a.n.',
  '.nn.',
  'aaaa',
  'y.a.',
  'yyyy',
]

const share = (percent) => (percent ? { percent } : { majority: {} })
const absolute = (percent?) => ({ threshold: { absolute_percentage: { percentage: share(percent) } } })
const quorum = (quorum, percent?) => ({
  threshold: { threshold_quorum: { threshold: share(percent), quorum: share(quorum) } },
})

const RULES = [
  absolute(),
  absolute('0.5'),
  absolute('1'),
  quorum('0.3'),
  quorum('0', '0.666666666666666667'),
  quorum(undefined, '1'),
  { threshold: { absolute_count: { threshold: '6' } } },
  { ...quorum('0.3'), allow_revoting: true },
  { ...absolute(), min_voting_period: { time: 1 } },
]

test('every threshold decides as the real contract does, before and after expiry', async () => {
  const chain = await testChain()
  const owner = await chain.newAccount()
  // The voters are contracts, so that one transaction holds a whole vote and no period can end within it.
  const { probes: voters } = await createProbes(owner, WEIGHTS.length)
  const { core, proposalModule: module } = await createMembersDao(owner, chain.codeIds, {
    members: voters.map((addr, index) => ({ addr, weight: WEIGHTS[index] })),
    core: { admin: owner.address },
    proposal: { max_voting_period: { time: 1 } },
  })
  const config = await chain.client.queryContractSmart(module, { config: {} })
  const castBy = (voter, vote) =>
    msgExecute(owner, voter, respond({ messages: [subMessage(wasmExecute(module, { vote }))] }))

  const rows = []
  for (const rule of RULES) {
    const update = wasmExecute(module, { update_config: { ...config, ...rule } })
    const steps = BALLOTS.flatMap((ballots, index) => [
      msgExecute(owner, module, { propose: { title: ballots, description: '', msgs: [] } }),
      ...[...ballots].flatMap((letter, voter) =>
        letter in CHOICES
          ? castBy(voters[voter], { proposal_id: rows.length + index + 1, vote: CHOICES[letter] })
          : [],
      ),
    ])
    const result = await transact(owner, [
      msgExecute(owner, core, { execute_admin_msgs: { msgs: [update] } }),
      ...steps,
    ])
    const statuses = eventValues(result, 'wasm', 'status')
    for (const ballots of BALLOTS) {
      rows.push({ rule, ballots, early: statuses.splice(0, ballots.replaceAll('.', '').length + 1).slice(1) })
    }
  }

  await passSeconds(1)
  const { proposals } = await chain.client.queryContractSmart(module, {
    list_proposals: { limit: rows.length },
  })
  const lines = rows.map((row, index) => ({ ...row, final: proposals[index].proposal.status }))
  const log = transcript('passRules')
  for (const rule of RULES) {
    const outcomes = lines.filter((line) => line.rule === rule)
    log.note(
      JSON.stringify(rule),
      ...outcomes.map(({ ballots, early, final }) => `${ballots} ${early}; at expiry ${final}`),
    )
  }
  await log.check()
})
