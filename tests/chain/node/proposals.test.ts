import { test } from 'vitest'
import { bankSend, wasmExecute } from '../../support/testChain'
import { ucosm } from './support/messages'
import {
  minor,
  major,
  outsider,
  propose,
  proposeAndVote,
  vote,
  execute,
  close,
  veto,
  setUp,
} from './support/proposalFixture'

test('propose, vote, execute and close', async () => {
  const { log, module, act, attempt } = await setUp('proposals')
  const unusual = [
    { wasm: { instantiate: { label: 'l', funds: ucosm('007'), msg: 'e30', code_id: 1, extra: true } } },
    {
      ibc: {
        transfer: { channel_id: 'c', to_address: 'a', amount: ucosm(1)[0], timeout: { timestamp: '5' } },
      },
    },
    { gov: { vote: { vote: 'no_with_veto', proposal_id: 1 } } },
    { stargate: { type_url: '/t', value: '' } },
    { custom: { dropped: 1 } },
  ]
  await act(
    'propose',
    outsider,
    propose({ msgs: [bankSend(outsider.address, '5', 'ucosm')] }),
    propose({ msgs: unusual }),
  )
  await attempt('too large', minor, propose({ description: 'é'.repeat(15_000) }))
  await attempt('just small enough', minor, propose({ description: 'x'.repeat(29_500) }))
  await attempt('name a proposer', minor, propose({ proposer: major.address }))
  await attempt('an unknown field', minor, propose({ choices: [] }))
  await attempt('vote with no power', outsider, vote(1, 'yes'))
  await attempt('propose and vote with no power', outsider, proposeAndVote())
  await attempt('vote on nothing', minor, vote(9, 'yes'))
  await attempt('vote twice', minor, vote(1, 'yes'), vote(1, 'no'))
  await attempt('explain no vote', minor, { update_rationale: { proposal_id: 1 } })
  for (const step of [execute(1), close(1), close(9), veto(1)])
    await attempt(JSON.stringify(step), minor, step)

  await act('vote', major, vote(1, 'yes', 'Because'), vote(2, 'no'))
  await act('vote late', minor, vote(1, 'abstain'), {
    update_rationale: { proposal_id: 1, rationale: 'Unsure' },
  })
  await attempt('execute with no power', outsider, execute(1))
  await act('execute and close', minor, execute(1), close(2))
  await attempt('execute again', minor, execute(1))

  const plain = ['config', 'dao', 'info', 'proposal_count', 'next_proposal_id', 'proposal_creation_policy']
  for (const name of [...plain, 'list_proposals', 'unknown']) await log.query(module, { [name]: {} })
  await log.query(module, { list_proposals: { start_after: 2 } })
  await log.query(module, { reverse_proposals: { start_before: 2, limit: 5 } })
  await log.query(module, { proposal: { proposal_id: 9 } })
  await log.query(module, { list_votes: { proposal_id: 1 } })
  await log.query(module, { list_votes: { proposal_id: 1, start_after: minor.address } })
  for (const voter of [major.address, outsider.address])
    await log.query(module, { get_vote: { proposal_id: 1, voter } })
  await log.check()
})

test('a failed execution', async () => {
  const { log, module, core, configure, act, asDao } = await setUp('failedExecution')
  const overspend = proposeAndVote(
    bankSend(outsider.address, '1', 'ucosm'),
    bankSend(outsider.address, '1', 'unheard'),
  )
  await act('the bank refuses', major, overspend, execute(1))
  await act(
    'a contract refuses',
    major,
    proposeAndVote(wasmExecute(core, { remove_item: { key: 'k' } })),
    execute(2),
  )
  await log.query(module, { proposal: { proposal_id: 1 } })
  await asDao('keep failures open', configure({ close_proposal_on_execution_failure: false }))
  await act('the bank refuses again', major, overspend, execute(3))
  await log.check()
})
