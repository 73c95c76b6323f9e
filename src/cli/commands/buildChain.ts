import { runCommand } from '../runCommand'
import { buildContracts } from '../realChain/buildContracts'
import { buildWasmd, FAR_WASMD } from '../realChain/buildWasmd'
import { listContracts } from '../realChain/contractCatalog'

/** `npm run build:chain [-- NAME...]`: compiles wasmd and the named contracts, or all of them. */
runCommand(async () => {
  const names = process.argv.slice(2)
  const contracts = listContracts()
  const unknown = names.find((name) => !contracts.some((contract) => contract.name === name))
  if (unknown) throw new Error(`No crate in real-chain/contracts has the contract "${unknown}".`)

  // Cargo keeps one core busy for most of its run, so the nodes are built beside it.
  await Promise.all([
    buildContracts(contracts.filter(({ name }) => names.length === 0 || names.includes(name))),
    buildWasmd().then(() => (names.length === 0 ? buildWasmd(FAR_WASMD) : undefined)),
  ])
})
