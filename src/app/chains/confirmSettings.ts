import type { TFunction } from 'i18next'
import { parseGasPrice } from '../../core/chain/gasPrice'
import { hasToken, queryNodeSettings, takesPrefix } from '../../core/chain/nodeSettings'
import { createRpc } from '../../core/chain/rpc/createRpc'

type Settings = { bech32Prefix: string; gasPrice: string }

/** The prefix and gas price. Empty ones are taken from the node, and typed ones are checked against it. */
export async function confirmSettings(
  url: string,
  chainId: string,
  typed: Settings,
  t: TFunction,
): Promise<Settings> {
  const rpc = createRpc({ chainId, endpoints: [url], attempts: 3 })
  const told = await queryNodeSettings(rpc)

  const bech32Prefix = typed.bech32Prefix || told.bech32Prefix
  if (!bech32Prefix) throw new Error(t('chains.add.untold.bech32Prefix'))
  if (told.bech32Prefix && told.bech32Prefix !== bech32Prefix)
    throw new Error(t('chains.add.wrong.prefix', { found: told.bech32Prefix, typed: bech32Prefix }))
  if (!(await takesPrefix(rpc, bech32Prefix)))
    throw new Error(t('chains.add.wrong.refusedPrefix', { typed: bech32Prefix }))

  const gasPrice = typed.gasPrice || told.gasPrices[0]
  if (!gasPrice) throw new Error(t('chains.add.untold.gasPrice'))
  const { denom } = parseGasPrice(gasPrice)
  const isTaken = told.gasPrices.some((price) => parseGasPrice(price).denom === denom)
  if (told.gasPrices.length > 0 && !isTaken)
    throw new Error(t('chains.add.wrong.feeToken', { found: told.gasPrices.join(', '), typed: denom }))
  if (!isTaken && !(await hasToken(rpc, denom)))
    throw new Error(t('chains.add.wrong.noToken', { typed: denom }))
  return { bech32Prefix, gasPrice }
}
