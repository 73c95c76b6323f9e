import type { SeededDao } from './createDao'
import { wasmExecute } from './messages'
import { propose } from './proposals'
import { createScripted, writing } from './scriptedContract'
import type { Signer } from './signer'

/** An open proposal whose one call sounds like housekeeping, and makes `outsider` the owner of the DAO's escrow. */
export async function seedGiveaway(proposer: Signer, dao: SeededDao, outsider: string): Promise<void> {
  const config = { owner: dao.core, release_period: { time: 14 * 86_400 } }
  const escrow = await createScripted(proposer, {
    label: 'Grant escrow',
    admin: dao.core,
    items: { contract_info: { contract: 'grant-escrow', version: '1.0.0' }, config, finished_grants: 12 },
    execute: writing({ config: { ...config, owner: outsider }, finished_grants: 0 }),
  })
  await propose(proposer, dao, {
    title: 'Tidy up the grant escrow',
    description: 'Routine housekeeping: clears the records of twelve finished grants. No funds move.',
    msgs: [wasmExecute(escrow, { tidy_up: {} })],
  })
}
