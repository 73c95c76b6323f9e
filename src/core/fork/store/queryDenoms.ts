import { nullWhen } from '../../chain/errors'
import { moduleQuery, textAt } from '../../chain/moduleQuery'
import { bytesField, bytesFields, uint64Field } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import { traitsOf } from '../../chain/traits'
import { isAddress } from '../../cosmos/address'
import { toText } from '../../vm/sdk/bytes'
import type { DenomMetadata, FactoryParams } from '../modules/tokenFactory'

/** Null where the chain has no token factory. */
export async function queryFactoryParams(rpc: Rpc): Promise<FactoryParams | null> {
  const path = `/${traitsOf(rpc.chainId).tokenFactory}.Query/Params`
  const answer = await nullWhen(['unsupported'], moduleQuery(rpc, path))
  if (!answer) return null
  const params = bytesField(answer, 1)
  const fee = bytesFields(params, 1).map((coin) => ({ denom: textAt(coin, 1), amount: textAt(coin, 2) }))
  const collector = textAt(params, 3)
  return { fee, collector: isAddress(collector) ? collector : '' }
}

export async function queryWholeMetadata(rpc: Rpc, denom: string): Promise<DenomMetadata | null> {
  const answer = await nullWhen(
    ['notFound'],
    moduleQuery(rpc, '/cosmos.bank.v1beta1.Query/DenomMetadata', { 1: denom }),
  )
  if (!answer) return null
  const metadata = bytesField(answer, 1)
  return {
    description: textAt(metadata, 1),
    denom_units: bytesFields(metadata, 2).map((unit) => ({
      denom: textAt(unit, 1),
      exponent: Number(uint64Field(unit, 2)),
      aliases: bytesFields(unit, 3).map(toText),
    })),
    base: textAt(metadata, 3),
    display: textAt(metadata, 4),
    name: textAt(metadata, 5),
    symbol: textAt(metadata, 6),
    uri: textAt(metadata, 7),
    uri_hash: textAt(metadata, 8),
  }
}
