import { buildContracts } from '../realChain/buildContracts'
import { buildWasmd, FAR_WASMD } from '../realChain/buildWasmd'
import { requireBuiltContracts } from '../realChain/builtContracts'
import { listContracts } from '../realChain/contractCatalog'
import { keepRelaying } from '../realChain/pair/keepRelaying'
import { seedPair } from '../realChain/pair/seedPair'
import { PAIR_CONTRACTS, startPair } from '../realChain/pair/startPair'
import { runWithFlags } from '../runWithFlags'
import { serveDocket } from '../serveDocket'

const USUAL_RPC_PORTS = { home: 26657, far: 26757 }

/** `npm run chain:pair`: the app on two new wasmd chains, with a relayer between them. */
runWithFlags(async (flags) => {
  if (flags.rpc || flags.config)
    throw new Error('npm run chain:pair takes only --port and --wasm. Pass the others to npm start.')

  await serveDocket(flags, async () => {
    await buildContracts(listContracts().filter(({ name }) => PAIR_CONTRACTS.includes(name)))
    await buildWasmd()
    await buildWasmd(FAR_WASMD)
    console.log('Starting, connecting and seeding two chains.')
    const running = await startPair(requireBuiltContracts(PAIR_CONTRACTS), { rpcPorts: USUAL_RPC_PORTS })
    const dao = await seedPair(running)

    const { pair, relayer } = running
    const [[homeRpc = ''], [farRpc = '']] = [pair.home.rpc, pair.far.rpc]
    await keepRelaying(homeRpc, relayer.home, relayer.far)
    await keepRelaying(farRpc, relayer.far, relayer.home)
    console.log(
      `The RPC of ${pair.home.chainId} is at ${homeRpc}, and that of ${pair.far.chainId} at ${farRpc}.`,
    )
    console.log('The chains and their relayer last until you stop this command.')
    return [{ ...pair.home, daos: [dao.core] }, pair.far]
  })
})
