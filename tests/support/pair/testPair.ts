import { inject } from 'vitest'
import { connectPair } from './connectPair'

export * from '../../../src/cli/realChain/pair/remoteMessages'
export { FAR_DENOM } from '../../../src/cli/realChain/buildWasmd'

export type TestPair = Awaited<ReturnType<typeof connectPair>>

let pair: Promise<TestPair> | undefined

/**
 * The two chains that the files of the `pair` project share. Nothing is relayed until a test asks for it.
 *
 * @example
 * const pair = await testPair()
 * const dao = await pair.newDao()
 * const payee = pair.newFarAddress()
 * const [{ acknowledgement }] = await pair.relay(await dao.pass([dao.payByPolytone(payee, '5')]))
 */
export function testPair(): Promise<TestPair> {
  return (pair ??= connectPair(inject('pair'), Number(process.env.VITEST_POOL_ID)))
}
