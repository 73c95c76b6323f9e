import { fromBase64 } from '@cosmjs/encoding'
import { decodeTxRaw } from '@cosmjs/proto-signing'
import { describe, expect, test } from 'vitest'
import { deliver } from '../../../src/core/chain/signing/deliver'
import { previewFee } from '../../../src/core/chain/signing/previewFee'
import { bankSend } from '../../support/testChain'
import { chain, connectedMember, isBroadcast } from './setup'

const sentThrough = (proxy) => decodeTxRaw(fromBase64(proxy.calls('broadcast_tx_sync')[0].params.tx))

/** The devnet makes a block only for a transaction. */
async function passHeight(height: number) {
  while ((await chain.client.getHeight()) <= height) await chain.newAccount()
}

describe.each([{ aminoOnly: false }, { aminoOnly: true }])('with %j', (behaviour) => {
  test('the previewed fee is the one that is signed', async () => {
    const { member, rpc, send, proxy } = await connectedMember(behaviour)
    const messages = [bankSend(member.address, '5', 'ugrant')]
    const { fee } = await previewFee({ chain: chain.config, rpc }, member.address, messages)
    expect(await send(messages)).toMatchObject({ state: 'succeeded' })
    // Gas moves a little from block to block.
    expect(Number(sentThrough(proxy).authInfo.fee.amount[0].amount) / Number(fee.amount)).toBeCloseTo(1, 1)
  })

  test('a transaction has a timeout height that leaves time to sign', async () => {
    const { pay, proxy } = await connectedMember(behaviour)
    const before = await chain.client.getHeight()
    expect(await pay()).toMatchObject({ state: 'succeeded' })
    expect(sentThrough(proxy).body.timeoutHeight).toBeGreaterThanOrEqual(before + 300)
  })

  test('one that was signed too late never runs, and can be signed again', async () => {
    const { pay, paid, wallet } = await connectedMember({ ...behaviour, timeoutHeight: 1 })
    expect(await pay()).toMatchObject({ state: 'rejected', isExpired: true })
    wallet.behaviour.timeoutHeight = undefined
    expect(await pay()).toMatchObject({ state: 'succeeded' })
    expect(await paid()).toBe('5')
  })

  test('one without a timeout, as earlier releases signed, is never declared dead and still runs', async () => {
    const lost = (calls) => (isBroadcast(calls) ? 'dropBefore' : undefined)
    const { pay, paid, rpc, proxy } = await connectedMember(
      { ...behaviour, timeoutHeight: 0 },
      { fault: lost },
    )
    let kept
    const keep = (signed) => deliver(rpc, (kept = signed), { isFirst: true, timeoutMs: 300 })
    expect(await pay({ deliver: keep })).toMatchObject({ state: 'pending' })
    expect(sentThrough(proxy).body.timeoutHeight).toBe(0n)
    proxy.rules.fault = undefined
    expect(await deliver(rpc, kept, { isFirst: false })).toMatchObject({ state: 'succeeded' })
    expect(await paid()).toBe('5')
  })
})

test('a lost transaction is declared dead once the chain has passed its timeout height', async () => {
  const { pay, paid, wallet, proxy } = await connectedMember()
  const timeoutHeight = (await chain.client.getHeight()) + 3
  wallet.behaviour.timeoutHeight = timeoutHeight
  proxy.rules.fault = (calls) => (isBroadcast(calls) ? 'dropBefore' : undefined)
  const [outcome] = await Promise.all([pay(), passHeight(timeoutHeight)])
  expect(outcome).toMatchObject({ state: 'rejected', isExpired: true })
  expect(await paid()).toBe('0')
})

test('one that ran is not, where a node then refuses its copy as too late', async () => {
  const log = 'block height: 9, timeout height: 8: tx timeout height'
  const rewrite = (call) =>
    isBroadcast([call]) ? { result: { code: 30, codespace: 'sdk', log } } : undefined
  const { pay, paid } = await connectedMember({}, { rewrite })
  expect(await pay()).toMatchObject({ state: 'succeeded' })
  expect(await paid()).toBe('5')
})
