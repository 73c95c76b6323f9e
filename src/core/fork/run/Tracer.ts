import { MsgExec } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import { readableLog } from '../../chain/errors'
import { textAt as protobufText } from '../../chain/moduleQuery'
import { type Json, jsonAt } from '../../cosmos/json'
import { objectAt } from '../../cosmos/readJson'
import { toBase64 } from '../../vm/sdk/bytes'
import type { Context, Platform, SentMessage } from '../../vm/sdk/context'
import { ChainError } from '../../vm/sdk/errors'
import { asInvalid, decodeMessage, protobufOf } from '../../vm/wasm/protobufMessages'
import { runCosmosMsg } from '../../vm/wasm/runCosmosMsg'
import { FORK_LIMITS } from '../limits'
import type { Call } from '../Rehearsal'
import { moduleQueryKey } from '../store/moduleQueries'
import { LimitError } from '../worker/Job'
import { nameOf, targetOf, twinOf } from './describeCall'

type Run = (context: Context) => Any | undefined

/** The fork cannot go on. Not a `ChainError`, so that no contract takes it for the chain's answer. */
export class Stop extends Error {
  constructor(
    readonly why: 'query' | 'answer' | 'relay',
    readonly what: string,
    readonly contract?: string,
  ) {
    super(`The fork cannot run ${what}`)
  }
}

const CHANGES_NO_BALANCE = /set_?withdraw_?address|gov\.vote|\.MsgVote/i

/** Notes who calls whom, and stands in for the chain modules that the keeper lacks. One serves one run. */
export class Tracer {
  /** The outermost calls. */
  readonly calls: Call[] = []
  /** The call that last began, at whatever depth. */
  latest?: Call
  private readonly open: Call[] = []
  private readonly blamed = new WeakSet<ChainError>()
  private count = 0
  /** True once a module's message was passed over, which may have moved coins or stake. */
  private isStale = false

  /** `around` runs in place of each message, knowing how deep it is. */
  constructor(
    private readonly around = (context: Context, run: Run, _call: Call, _depth: number) => run(context),
  ) {}

  readonly hooks: Partial<Platform> = {
    dispatch: (context, message, run) => this.dispatch(context, message, run),
    answerQuery: (context, request, isKnown) => this.answer(context, request, isKnown),
    mayOverdraw: () => this.isStale,
  }

  private dispatch(context: Context, message: SentMessage, run: Run): Any | undefined {
    if (++this.count > FORK_LIMITS.calls) throw new LimitError('calls')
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
    return this.around(context, traced, call, this.open.length)
  }

  private route(context: Context, { sender, msg, awaitsAnswer }: SentMessage, call: Call, run: Run) {
    const { prefix } = context.platform
    const any = protobufOf(msg)
    const decoded = any && decodeMessage(any, prefix)
    call.msg = (decoded && twinOf(decoded)) ?? call.msg
    call.target = targetOf(call.msg)
    if (decoded || jsonAt(msg, 'wasm') || jsonAt(msg, 'bank')) {
      const response = run(context)
      if (response?.typeUrl.includes('Instantiate')) call.target = protobufText(response.value, 1)
      return response
    }

    call.skipped = nameOf(msg)
    if (awaitsAnswer) throw new Stop('answer', call.skipped, sender)
    if (any?.typeUrl !== MsgExec.typeUrl) {
      this.isStale ||= !CHANGES_NO_BALANCE.test(call.skipped)
      return undefined
    }
    // Whether the grants exist is left to the node's simulation.
    for (const inner of asInvalid(() => MsgExec.decode(any.value)).msgs) {
      const granter = decodeMessage(inner, prefix)?.signer ?? sender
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

  private answer({ store }: Context, request: Json, isKnown: boolean): Uint8Array | undefined {
    const name = nameOf(request)
    const isSound = !this.isStale || name.startsWith('wasm.') || name === 'staking.bonded_denom'
    if (isSound && isKnown) return undefined
    const answer = isSound && store.get(moduleQueryKey(request))
    if (!answer) throw new Stop('query', name, this.open.at(-1)?.target)
    return answer
  }
}
