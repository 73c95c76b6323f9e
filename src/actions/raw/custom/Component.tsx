import { type CosmosMsg, openMsg, toWireMsg } from '../../../core/cosmos/cosmosMsg'
import { isJsonObject, jsonAt, parseJson } from '../../../core/cosmos/json'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { validateCosmosMsg } from '../../../ui/validators'
import type { ActionComponent } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CustomData } from '../../../core/read/customData'

export const CustomComponent: ActionComponent<CustomData> = (props) => {
  const { field, lead, text } = useActionForm(props)
  // A reader's card holds exactly one message; an author's box holds anything.
  const msg = props.isCreating ? undefined : toWireMsg(parseJson(props.data.message) as CosmosMsg)
  const inner = msg && openMsg(msg)

  return (
    <>
      {msg && lead({ kind: kindOf(msg) })}
      {inner && 'fault' in inner && <p className="muted">{text(inner.fault)}</p>}
      <JsonInput {...field('message')} validation={[validateCosmosMsg]} />
    </>
  )
}

/** Such as `staking.delegate`, or the type of a protobuf message. */
function kindOf(msg: CosmosMsg): string {
  return Object.entries(msg)
    .map(([kind, body]) => {
      const typeUrl = jsonAt(body, 'type_url')
      if (typeof typeUrl === 'string') return `${kind} ${typeUrl}`
      return isJsonObject(body) ? `${kind}.${Object.keys(body).join('+')}` : kind
    })
    .join(', ')
}
