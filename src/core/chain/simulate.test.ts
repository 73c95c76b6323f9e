import { toHex, toUtf8 } from '@cosmjs/encoding'
import { SignMode } from 'cosmjs-types/cosmos/tx/signing/v1beta1/signing'
import { SimulateRequest } from 'cosmjs-types/cosmos/tx/v1beta1/service'
import { Tx } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import { expect, test, vi } from 'vitest'
import { simulate } from './simulate'

test.each([0, 300])(
  'a simulation at sequence %i has the bytes that the generated codecs write',
  async (sequence) => {
    const messages = [
      { typeUrl: '/first', value: toUtf8('x'.repeat(200)) },
      { typeUrl: '/empty', value: new Uint8Array() },
    ]
    const call = vi.fn(async () => Promise.reject(new Error('sent')))
    await expect(simulate({ call }, messages, { sequence })).rejects.toThrow('sent')

    const signer = { modeInfo: { single: { mode: SignMode.SIGN_MODE_DIRECT } }, sequence: BigInt(sequence) }
    const authInfo = { signerInfos: [signer], fee: {} }
    const tx = Tx.fromPartial({ body: { messages }, authInfo, signatures: [new Uint8Array()] })
    const request = SimulateRequest.encode({ txBytes: Tx.encode(tx).finish() }).finish()
    expect(call.mock.lastCall[1].data).toBe(toHex(request))
  },
)
