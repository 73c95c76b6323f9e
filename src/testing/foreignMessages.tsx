import { Suspense, useEffect, useState } from 'react'
import { isOwnFault } from '../actionBase/guardAction'
import type { AnyAction } from '../actionBase/types'
import { exampleAddresses } from '../actions/examples'
import type { CosmosMsg, OpenedMsg } from '../core/cosmos/cosmosMsg'
import { errorMessage } from '../core/cosmos/errorMessage'
import { type Json, jsonAt, stringifyJson } from '../core/cosmos/json'
import { OpenedList } from '../core/read/OpenedList'
import { ErrorBoundary } from '../ui/ErrorBoundary'
import { Skeleton } from '../ui/Skeleton'
import { mount } from './mount'
import { EXAMPLE_CHAIN, type ExampleSender } from './scopes'

/** How React says, in either build, that a render called other hooks than the last. */
const OTHER_HOOKS = /Rendered (more|fewer) hooks|React error #3[01]0/

/**
 * What a proposer may send that is none of the action's business, some of it to the action's own `contract`.
 */
function foreignMessages(contract: Json): OpenedMsg[] {
  const { account } = exampleAddresses(EXAMPLE_CHAIN)
  const call = (msg: Json) => ({ wasm: { execute: { contract_addr: contract, funds: [], msg } } })
  return [
    { bank: { send: { to_address: account, amount: [{ denom: 'ucosm', amount: '1' }] } } },
    call('accept_ownership'),
    call({ something_else: {} }),
    call([]),
    { wasm: { clear_admin: { contract_addr: contract } } },
    { stargate: { type_url: '/some.module.MsgOther', value: '' } },
    { custom: 'anything' },
  ]
}

/**
 * Gives the decoder unrelated messages, each after one of its own. Reports if it throws on one, or calls a
 * hook only for some.
 */
export async function foreignFailure(
  scope: ExampleSender,
  action: AnyAction,
  msgs: CosmosMsg[],
): Promise<string | undefined> {
  const list = new OpenedList(msgs)
  const [own] = list.opened
  if (!own) return undefined
  const contract = jsonAt(own, 'wasm', 'execute', 'contract_addr') ?? exampleAddresses(EXAMPLE_CHAIN).contract
  const failures: string[] = []

  const ui = foreignMessages(contract).map((foreign, index) => (
    <ErrorBoundary
      key={index}
      fallback={(error) => {
        const reason = errorMessage(error)
        if (OTHER_HOOKS.test(reason)) failures.push('useDecodedCosmosMsg calls a hook for some messages only')
        else if (isOwnFault(error))
          failures.push(`useDecodedCosmosMsg throws on ${stringifyJson(foreign)}: ${reason}`)
        return null
      }}
    >
      <Suspense fallback={<Skeleton />}>
        <OneThenOther action={action} own={own} following={list.following(0)} foreign={foreign} />
      </Suspense>
    </ErrorBoundary>
  ))
  return mount(scope, ui, () => failures[0])
}

type Props = { action: AnyAction; own: OpenedMsg; following: OpenedMsg[]; foreign: OpenedMsg }

function OneThenOther({ action, own, following, foreign }: Props) {
  const [isForeign, setForeign] = useState(false)
  useEffect(() => setForeign(true), [])
  // Called last, so that a conditional hook shows as a wrong number of hooks, which React reports clearly.
  action.useDecodedCosmosMsg(isForeign ? foreign : own, isForeign ? [] : following)
  return isForeign ? null : <Skeleton />
}
