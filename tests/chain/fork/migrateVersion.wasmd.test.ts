import { expect, test } from 'vitest'
import { netChanges, valueOf } from '../../../src/core/fork/changes/values'
import { argument, assembleContract, call } from '../../../src/devnet/seed/assembleContract'
import { instantiate, upload } from '../../../src/devnet/seed/contracts'
import { writing } from '../../../src/devnet/seed/scriptedContract'
import { passProposal } from '../../support/actingDao'
import { toBinary } from '../../support/testChain'
import { rehearsingDao } from './setup'

const { member, dao, draft } = await rehearsingDao()

/** Its `migrate` stores what it is told of the migration. */
const codeOf = (migrateVersion?: number) =>
  assembleContract((region) => {
    const idle = writing({})(region)
    const told = migrateVersion ? [region('told'), argument(2), call('db_write')].flat() : []
    return { instantiate: idle, execute: idle, reply: idle, migrate: [...told, ...idle] }
  }, migrateVersion)
const [none, first, second] = await upload(member, [codeOf(), codeOf(1), codeOf(2)])

test.for([
  ['is told the old version', first, { sender: dao.core, old_migrate_version: 1 }],
  ['is told that there was none', none, { sender: dao.core, old_migrate_version: null }],
  ['is not called where the version stays', second, undefined],
])('migrate %s, as on wasmd', async ([, codeId, told]) => {
  const contract = await instantiate(member, { codeId, label: 'Versioned', admin: dao.core, msg: {} })
  const msgs = [{ wasm: { migrate: { contract_addr: contract, new_code_id: second, msg: toBinary({}) } } }]
  const { status, now } = await draft(msgs)
  const stored = netChanges(now).find(({ name }) => name === 'told')
  expect([status, stored && valueOf(stored.after)]).toEqual(['confirmed', told])
  // This holds the fork's storage against the chain's.
  await passProposal(member, dao, msgs)
})
