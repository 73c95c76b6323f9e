import { EXAMPLE_CODE, seedExamples } from '../../devnet/seed/examples/seedExamples'
import { SEED_CONTRACTS } from '../../devnet/seed/seedChain'
import { seedPositions } from '../../devnet/seed/seedPositions'
import { QUARTER_CONTRACTS, seedQuarter } from '../../devnet/seed/seedQuarter'
import { buildContracts } from '../realChain/buildContracts'
import { buildWasmd } from '../realChain/buildWasmd'
import { requireBuiltContracts } from '../realChain/builtContracts'
import { listContracts } from '../realChain/contractCatalog'
import { startSeededWasmd } from '../realChain/startSeededWasmd'
import { runWithFlags } from '../runWithFlags'
import { serveDocket } from '../serveDocket'

const USUAL_RPC_PORT = 26657

/** `npm run chain`: the app on a new, seeded wasmd. */
runWithFlags(async (flags) => {
  if (flags.rpc || flags.config)
    throw new Error('npm run chain takes only --port and --wasm. Pass the others to npm start.')

  await serveDocket(flags, async () => {
    await buildContracts(
      listContracts().filter(({ name }) =>
        [...SEED_CONTRACTS, ...QUARTER_CONTRACTS, ...EXAMPLE_CODE].includes(name),
      ),
    )
    await buildWasmd()
    console.log('Starting and seeding wasmd.')
    const { seed } = await startSeededWasmd(requireBuiltContracts(), [], USUAL_RPC_PORT)
    await seedPositions(seed)
    const { config } = await seedQuarter(seed.config, requireBuiltContracts())
    console.log(`wasmd's RPC is at ${config.rpc[0]}. The chain lasts until you stop this command.`)
    return seedExamples(config, requireBuiltContracts())
  })
})
