import { useState } from 'react'
import { readerOf } from '../actionBase/readerOf'
import type { AnyAction } from '../actionBase/types'
import { MessageProbe } from '../cards/MessageProbe'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { sameJson, stringifyJson } from '../core/cosmos/json'
import { OpenedList } from '../core/read/OpenedList'
import type { Match } from '../core/read/readTree'
import { Skeleton } from '../ui/Skeleton'
import { mount } from './mount'
import type { ExampleSender } from './scopes'

/**
 * Reports where an action's hooks read `msgs` differently from its spec. Cards use the spec,
 * so nothing else runs the hooks.
 */
export async function hookFailure(scope: ExampleSender, action: AnyAction, msgs: CosmosMsg[]) {
  const [reader, list] = [readerOf(action), new OpenedList(msgs)]
  if (!reader) return undefined
  let byHooks: unknown
  function Probe() {
    const [isDone, setDone] = useState(false)
    const onResult = (match: Match | null) => {
      byHooks = match?.data
      setDone(true)
    }
    return isDone ? null : (
      <>
        <MessageProbe {...{ action, list, onResult }} position={0} />
        <Skeleton />
      </>
    )
  }
  await mount(scope, <Probe />, () => undefined)
  const bySpec = list.read(reader, 0)?.data
  if (sameJson(byHooks, bySpec)) return undefined
  return `its hooks read ${stringifyJson(byHooks ?? null)}, and its spec ${stringifyJson(bySpec)}`
}
