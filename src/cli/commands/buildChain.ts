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

  await buildContracts(contracts.filter(({ name }) => names.length === 0 || names.includes(name)))
  await buildWasmd()
  if (names.length === 0) await buildWasmd(FAR_WASMD)
})
