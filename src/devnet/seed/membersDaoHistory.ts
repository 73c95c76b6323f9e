import type { MembersDao } from './createMembersDao'
import { FEE_DENOM, UNLISTED_DENOM } from './devChain'
import { bankSend, toBinary, wasmExecute } from './messages'
import type { PastProposal } from './seedHistory'

type Parties = { dao: MembersDao; token: string; tokenCodeId: number; member: string; outsider: string }

/** One proposal in each state. The second fails when executed, because the treasury is too small. */
export function membersDaoHistory({ dao, token, tokenCodeId, member, outsider }: Parties): PastProposal[] {
  const badge = {
    name: 'Reviewer Badge',
    symbol: 'BADGE',
    decimals: 0,
    initial_balances: [{ address: member, amount: '1' }],
    mint: { minter: dao.core },
  }
  const createBadge = {
    admin: dao.core,
    code_id: tokenCodeId,
    msg: toBinary(badge),
    funds: [],
    label: badge.name,
  }

  return [
    {
      outcome: 'executed',
      title: 'Pay for the security review and create a reviewer badge',
      description: [
        'The review of the payout scripts is finished, and **both findings are fixed**.',
        '',
        '1. Pay the agreed fee of 1,250 COSM.',
        '2. Create a badge token, which the DAO can mint for future reviewers.',
      ].join('\n'),
      msgs: [bankSend(member, '1250000000', FEE_DENOM), { wasm: { instantiate: createBadge } }],
    },
    {
      outcome: 'executed',
      title: 'Fund a year of node hosting in advance',
      description: 'Paying for twelve months at once takes a tenth off the price: **90,000 COSM** in all.',
      msgs: [bankSend(outsider, '90000000000', FEE_DENOM)],
    },
    {
      outcome: 'rejected',
      title: 'Hand the token contract to an outside maintainer',
      description: [
        'Upgrades would be quicker if they did not need a vote.',
        '',
        '> The new admin could replace the code of the token at any time.',
      ].join('\n'),
      msgs: [{ wasm: { update_admin: { contract_addr: token, admin: outsider } } }],
    },
    {
      outcome: 'passed',
      title: 'Award the documentation grant',
      description: [
        'The grant covers two guides, both delivered.',
        '',
        '| Guide | Award |',
        '| --- | --- |',
        '| Running a node | 400 BUILD |',
        `| Writing a first contract | 2,500 ${UNLISTED_DENOM} |`,
      ].join('\n'),
      msgs: [
        wasmExecute(token, { transfer: { recipient: outsider, amount: '400000000' } }),
        bankSend(outsider, '2500', UNLISTED_DENOM),
      ],
    },
    {
      outcome: 'open',
      title: 'Welcome the author of the guides as a member',
      description: [
        '## Why',
        '',
        'The author of the guides has answered most support questions for three months.',
        '',
        '## What changes',
        '',
        '- They join with a weight of **10**.',
        '- They receive **300 COSM** for equipment.',
      ].join('\n'),
      msgs: [
        wasmExecute(dao.group, { update_members: { add: [{ addr: outsider, weight: 10 }], remove: [] } }),
        bankSend(outsider, '300000000', FEE_DENOM),
      ],
    },
  ]
}
