import { useContext } from 'react'
import { queryCodeChecksum, queryContractVersion } from '../../core/chain/wasm'
import { isAddress } from '../../core/cosmos/address'
import { isJsonObject } from '../../core/cosmos/json'
import { chainQuery } from '../../state/chainQuery'
import { contractInfoSelector } from '../../state/contracts'
import { useOptional } from '../../state/useOptional'
import { useDisplay } from '../../ui/DisplayContext'
import { type ContractSchema, useRegisteredSchemas } from './registry'
import { AsVotersSee, useRememberedSchemas } from './remembered'

/** The code that will read a message: a contract's present code, or stored code. */
export type SchemaTarget = { contract?: string; codeId?: string }

/**
 * `source` is absent if the user supplied the schema. `byName` is true if no checksum ties it to the code.
 */
export type KnownSchema = Pick<ContractSchema, 'schema'> & { source?: string; byName?: boolean }

export type Code = { codeId: string; checksum: string }

const checksumSelector = chainQuery(
  'schemaChecksum',
  ({ rpc }, codeId: string) => queryCodeChecksum(rpc, codeId),
  {
    isFinal: (checksum) => checksum !== null,
  },
)

const nameSelector = chainQuery('schemaContractName', async ({ rpc }, contract: string) => {
  return (await queryContractVersion(rpc, contract))?.contract ?? null
})

/** Finds a target's code, and any schema that was given for it, without ever suspending. */
export function useKnownSchema(target: SchemaTarget): { code?: Code; known?: KnownSchema } {
  const registered = useRegisteredSchemas()
  const remembered = useRememberedSchemas()
  const isPreview = useContext(AsVotersSee)
  // The prefix is empty for messages that run on another chain, where this chain's code ids mean nothing.
  const { bech32Prefix } = useDisplay()
  const asks = bech32Prefix !== ''

  const contract =
    asks && target.contract && isAddress(target.contract, bech32Prefix) ? target.contract : undefined
  const info = useOptional(contract ? contractInfoSelector({ contractAddress: contract }) : undefined)
  const codeId = target.codeId ?? info?.codeId
  const checksum = useOptional(asks && codeId ? checksumSelector(codeId) : undefined) ?? undefined
  const hasNames = registered.some((entry) => entry.contract)
  const name = useOptional(contract && hasNames ? nameSelector(contract) : undefined)
  if (!checksum || !codeId) return {}
  const code = { codeId, checksum }

  const own = remembered[checksum]
  if (isJsonObject(own) && !isPreview) return { code, known: { schema: own } }
  const exact = registered.find((entry) =>
    entry.checksums?.some((listed) => listed.toLowerCase() === checksum),
  )
  const named = registered.find((entry) => entry.contract?.replace(/^crates\.io:/, '') === (name ?? null))
  return { code, known: exact ?? (named && { ...named, byName: true }) }
}
