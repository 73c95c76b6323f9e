import { MsgExec } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import { readableLog } from '../../chain/errors'
import { eventAttribute } from '../../chain/events'
import { textAt as protobufText } from '../../chain/moduleQuery'
import { type Json, jsonAt } from '../../cosmos/json'
import { objectAt, textAt } from '../../cosmos/readJson'
import { toBase64 } from '../../vm/sdk/bytes'
import type { Context, Platform, SentMessage } from '../../vm/sdk/context'
import { ChainError } from '../../vm/sdk/errors'
import type { Message } from '../../vm/sdk/message'
import { LAST, watching } from '../../vm/store/Store'
import { asInvalid, decodeMessage, protobufOf } from '../../vm/wasm/protobufMessages'
import { runCosmosMsg, runMessage } from '../../vm/wasm/runCosmosMsg'
import { FORK_LIMITS } from '../limits'
import { decodeOnFork } from '../modules/decodeOnFork'
import { answerOnFork } from '../modules/forkQueries'
import { factorySigner, isInjective, runFactoryMessage } from '../modules/tokenFactory'
import { Unseen } from '../modules/Unseen'
import type { Call } from '../Rehearsal'
import { moduleQueryKey } from '../store/moduleQueries'
import { JobLimitError } from '../worker/Job'
import { nameOf, targetOf, equivalentOf } from './describeCall'

type Run = (context: Context) => Any | undefined
type Answer = (context: Context) => Uint8Array

/**
 * A longer upload is shown only by its type, since its bytes could exceed the limit on a rehearsal's result.
 */
const MOST_SHOWN_BYTES = 20_000

/**
 * Thrown when the fork cannot go on. It is not a `ChainError`, so that no contract takes it
 * for the chain's answer.
 */
export class ForkStop extends Error {
  constructor(
    readonly why: 'query' | 'answer' | 'relay',
    readonly what: string,
    readonly contract?: string,
  ) {
    super(`The fork cannot run ${what}`)
  }
}

/**
 * Records who calls whom, and handles messages of chain modules that the keeper lacks. Use a
 * new one for each run.
 */
export class Tracer {
  /** The outermost calls. */
  readonly calls: Call[] = []
  /** The call that last began, at whatever depth. */
  latest?: Call
  readonly unseen = new Unseen()
  private readonly open: Call[] = []
  private readonly blamed = new WeakSet<ChainError>()
  private count = 0

  /**
   * `around` wraps the running of each message, and gets the calls that led to it. `onDoubt` is called for a
   * query whose answer may be out of date. If it does not throw, that answer is used.
   */
  constructor(
    private readonly around = (context: Context, run: Run, _call: Call, _callers: Call[]) => run(context),
    private readonly onDoubt = (stop: ForkStop): void => {
      throw stop
    },
  ) {}

  readonly hooks: Partial<Platform> = {
    dispatch: (context, message, run) => this.dispatch(context, message, run),
    answerQuery: (context, request, usual) => this.answer(context, request, usual),
    mayOverdraw: () => this.unseen.isAnything,
  }

  private dispatch(context: Context, message: SentMessage, run: Run): Any | undefined {
    if (++this.count > FORK_LIMITS.calls) throw new JobLimitError('calls')
    const call: Call = { sender: message.sender, msg: objectAt(message.msg) ?? {}, calls: [] }
    ;(this.open.at(-1)?.calls ?? this.calls).push(call)
    this.latest = call
    const traced: Run = (inner) => {
      this.open.push(call)
      try {
        return this.route(inner, message, call, run)
      } catch (error) {
        if (error instanceof ChainError) this.blame(call, error)
        throw error
      } finally {
        this.open.pop()
      }
    }
    return this.around(context, traced, call, [...this.open])
  }

  private route(context: Context, { sender, msg, awaitsAnswer }: SentMessage, call: Call, run: Run) {
    const { prefix } = context.platform
    const any = protobufOf(msg)
    const decoded = any && decodeMessage(any, prefix)
    const own = any && decodeOnFork(any, sender, prefix)
    const known = decoded ?? own
    if (any && own && any.value.length > MOST_SHOWN_BYTES) call.msg = { stargate: { type_url: any.typeUrl } }
    call.msg = (known && equivalentOf(known)) ?? call.msg
    call.target = targetOf(call.msg)
    if (known || jsonAt(msg, 'wasm') || jsonAt(msg, 'bank')) {
      const response = own ? runOwn(context, sender, own, call) : run(context)
      if (response?.typeUrl.includes('InstantiateContract')) call.target = protobufText(response.value, 1)
      return response
    }

    const made = any && runFactoryMessage(context, sender, any)
    if (made) {
      // Token factories other than Injective's differ in the metadata of a new denom, so that is now unknown.
      this.unseen.hasMetadata ||= any.typeUrl.endsWith('.MsgCreateDenom') && !isInjective(context)
      return made
    }

    call.skipped = nameOf(msg)
    if (awaitsAnswer) throw new ForkStop('answer', call.skipped, sender)
    if (any?.typeUrl !== MsgExec.typeUrl) {
      this.unseen.add(call.skipped, sender)
      return undefined
    }
    // Whether the grants exist is left to the node's simulation.
    for (const inner of asInvalid(() => MsgExec.decode(any.value)).msgs) {
      const granter = decodeMessage(inner, prefix)?.signer ?? factorySigner(context, inner) ?? sender
      const stargate = { type_url: inner.typeUrl, value: toBase64(inner.value) }
      runCosmosMsg(context, { sender: granter, msg: { stargate }, awaitsAnswer: false })
    }
    return undefined
  }

  private blame(call: Call, error: ChainError): void {
    call.failed = true
    if (!this.blamed.has(error)) call.reason = readableLog(error.message)
    this.blamed.add(error)
  }

  private answer(context: Context, request: Json, usual?: Answer): Uint8Array {
    const stop = () => new ForkStop('query', nameOf(request), this.open.at(-1)?.target)
    if (this.unseen.bearsOn(request)) this.onDoubt(stop())
    const asked = textAt(request, 'wasm', 'smart', 'contract_addr')?.toLowerCase()
    if (usual) return asked ? this.askContract(context, asked, request, usual) : usual(context)
    const answer = answerOnFork(context, request)
    if (!answer) throw stop()
    return answer
  }

  /**
   * Where a contract's query needs a module that the fork lacks, the node is asked that whole
   * query. Its answer holds if the run has changed neither that contract nor anything that
   * the query read before it stopped.
   */
  private askContract(context: Context, address: string, request: Json, usual: Answer): Uint8Array {
    const ranges = [`contract/${address}`, `state/${address}/`, `balance/${address}/`].map(
      (start): [string, string] => [start, start + LAST],
    )
    try {
      return usual({ ...context, store: watching(context.store, (start, end) => ranges.push([start, end])) })
    } catch (error) {
      if (!(error instanceof ForkStop) || ranges.some((range) => context.store.hasChanges(...range)))
        throw error
      const answer = context.store.get(moduleQueryKey(request))
      if (!answer) throw error
      if (this.unseen.isAnything) this.onDoubt(error)
      return answer
    }
  }
}

function runOwn(context: Context, sender: string, message: Message, call: Call): Any {
  if (message.signer !== sender) throw new ChainError('unauthorized', `the signer is not ${sender}`)
  const start = context.events.length
  const response = runMessage(context, message)
  const first = context.events[start]
  if (first?.type === 'store_code') call.uploaded = eventAttribute(first, 'code_id')
  return response
}
