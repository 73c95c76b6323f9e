import { notImplemented } from '../../../core/vm/sdk/errors'
import { anyVariant, type SerdeFields } from '../../../core/vm/serde/shapes'
import { fail } from './call'
import { type Handler, on, type Response } from './defineStandIn'
import { contractVersion, saveVersion, VERSION } from './storage'

interface Migration {
  crate: string
  fromV1Fields: SerdeFields
  alreadyMigrated: string
  response: Response
}

/** The `migrate` that the core and the proposal module share. */
export function migration({ crate, fromV1Fields, alreadyMigrated, response }: Migration): Handler<Response> {
  return anyVariant({
    from_v1: on(fromV1Fields, (call) => {
      if (contractVersion.load(call).version === VERSION) fail(alreadyMigrated)
      throw notImplemented(`migration from v1 to the stand-in for ${crate}`)
    }),
    from_compatible: on({}, (call) => {
      saveVersion(call, crate)
      return response
    }),
  })
}
