import type { TxEvent } from '../../chain/events'
import type { Rpc } from '../../chain/rpc/createRpc'
import { type CosmosMsg, executeMsg } from '../../cosmos/cosmosMsg'
import type { TokenRef } from '../../cosmos/token'
import { mintCoins, supplyOf } from '../../vm/bank/bank'
import type { BlockInfo } from '../../vm/sdk/context'
import { toChainError } from '../../vm/sdk/gas'
import { runCosmosMsg } from '../../vm/wasm/runCosmosMsg'
import type { Fork, World } from '../Fork'
import { allCalls } from '../run/describeCall'
import { forkRpc } from '../run/forkRpc'
import { Tracer } from '../run/Tracer'

type Transaction = { sender: string; msgs: CosmosMsg[] }

/** `reason` is the first failure inside the transaction, even if a contract caught it. */
type Result = { failed: boolean; reason?: string; events: TxEvent[] }

/**
 * Sends the drill's transactions in any account's name, since a fork needs no signatures. Each one advances a
 * private branch of the fork's state.
 */
export class Actors {
  constructor(
    private readonly fork: Fork,
    private world: World,
  ) {}

  get rpc(): Rpc {
    return forkRpc(this.fork, this.world)
  }

  wait(until: (block: BlockInfo) => BlockInfo): void {
    this.world = { ...this.world, block: until(this.world.block) }
  }

  /**
   * Runs transactions in order. Each succeeds or fails by itself, and they are batched only to share fetches.
   */
  async send(transactions: Transaction[]): Promise<Result[]> {
    const { world, results } = await this.fork.settle(() => {
      let world = this.world
      const results = transactions.map(({ sender, msgs }): Result => {
        const tracer = new Tracer()
        const context = this.fork.context(world, tracer.hooks)
        const reason = () => tracer.calls.flatMap(allCalls).find((call) => call.reason)?.reason
        try {
          for (const msg of msgs) runCosmosMsg(context, { sender, msg, awaitsAnswer: false })
        } catch (error) {
          const { message } = toChainError(error)
          return { failed: true, reason: reason() ?? message, events: [] }
        }
        world = { ...world, store: world.store.with(context.store.changes) }
        return { failed: false, reason: reason(), events: context.events }
      })
      return { world, results }
    })
    this.world = world
    return results
  }

  /**
   * Gives `to` tokens that already exist, as a member could obtain them. A cw20 is taken from
   * one of `holders`.
   */
  async lend(to: string, { type, denom }: TokenRef, amount: string, holders: string[]): Promise<void> {
    if (type === 'cw20') {
      const msgs = [executeMsg(denom, { transfer: { recipient: to, amount } })]
      await this.send(holders.map((sender) => ({ sender, msgs })))
      return
    }
    const changes = await this.fork.settle(() => {
      const context = this.fork.context(this.world)
      if (BigInt(supplyOf(context, denom).amount) >= BigInt(amount))
        mintCoins(context, to, [{ denom, amount }])
      return context.store.changes
    })
    this.world = { ...this.world, store: this.world.store.with(changes) }
  }
}
