import { toHex, toUtf8 } from '@cosmjs/encoding'
import { ed25519 } from '@noble/curves/ed25519'
import { p256 } from '@noble/curves/nist'
import { secp256k1 } from '@noble/curves/secp256k1'
import { expect, test } from 'vitest'
import { joinSections } from '../../../src/core/vm/bytecode/Regions'
import { predictableAddress } from '../../../src/core/vm/wasm/contractAddress'
import { DEVNET } from '../../../src/devnet/platform'
import { msgExecute, testChain, transact, wasmExecute } from '../../support/testChain'
import { ucosm, wasmMessage } from './support/messages'
import { bodies, createProbes, respond, subMessage } from './support/probeContract'

const chain = await testChain()
const owner = await chain.newAccount()

async function run(body) {
  const { probes } = await createProbes(owner, 1, body)
  const fee = { amount: ucosm(5000), gas: '200000' }
  return owner.client.signAndBroadcast(owner.address, [msgExecute(owner, probes[0], respond())], fee)
}

test('a contract that recurses for ever fails', async () => {
  expect((await run(bodies.recurse)).rawLog).toMatch(
    /RuntimeError: .*call stack.*: wasmvm error$|out of gas$/,
  )
})

test('a contract that calls itself for ever is stopped', async () => {
  const { codeId } = await createProbes(owner, 0, bodies.replay)
  const { checksum } = await chain.client.getCodeDetails(codeId)
  const salt = toUtf8('salt')
  const self = predictableAddress(DEVNET, checksum, owner.address, salt, new Uint8Array())
  const msg = respond({ messages: [subMessage(wasmExecute(self, {}))] })
  const create = wasmMessage('InstantiateContract2', owner, { codeId, label: 'self', salt, msg })
  await expect(transact(owner, [create, msgExecute(owner, self, {})])).rejects.toThrow(
    'message index: 1: max call depth exceeded',
  )
})

test('a panic is told in the words of the contract', async () => {
  expect(await run(bodies.abort)).toMatchObject({
    code: 29,
    rawLog: expect.stringMatching(
      /Error calling the VM: .*RuntimeError: Aborted: out of luck: wasmvm error$/,
    ),
  })
})

test('contracts verify signatures and recover keys', async () => {
  const [secret, hash, otherHash] = [1, 2, 3].map((byte) => new Uint8Array(32).fill(byte))
  const k1 = secp256k1.sign(hash, secret)
  const [k1Signature, k1Key] = [k1.toCompactRawBytes(), secp256k1.getPublicKey(secret, false)]
  const [edSignature, edKey] = [ed25519.sign(hash, secret), ed25519.getPublicKey(secret)]
  const twice = joinSections([edSignature, edSignature])
  const cases = [
    ['00000000', 'secp256k1_verify', hash, k1Signature, k1Key],
    ['01000000', 'secp256k1_verify', otherHash, k1Signature, k1Key],
    ['0a000000', 'secp256k1_verify', hash, new Uint8Array(64), k1Key],
    ['03000000', 'secp256k1_verify', hash.slice(1), k1Signature, k1Key],
    ['04000000', 'secp256k1_verify', hash, k1Signature.slice(1), k1Key],
    ['05000000', 'secp256k1_verify', hash, k1Signature, k1Key.slice(1)],
    [toHex(k1Key), 'secp256k1_recover_pubkey', hash, k1Signature, k1.recovery],
    [
      '00000000',
      'secp256r1_verify',
      hash,
      p256.sign(hash, secret).toCompactRawBytes(),
      p256.getPublicKey(secret),
    ],
    ['00000000', 'ed25519_verify', hash, edSignature, edKey],
    ['01000000', 'ed25519_verify', otherHash, edSignature, edKey],
    ['00000000', 'ed25519_batch_verify', joinSections([hash, hash]), twice, joinSections([edKey])],
    ['01000000', 'ed25519_batch_verify', joinSections([hash, otherHash]), twice, joinSections([edKey])],
  ]
  const { probes } = await createProbes(owner, 1, bodies.crypto(cases.map(([, ...call]) => call)))
  await transact(owner, [msgExecute(owner, probes[0], respond())])

  const answers = cases.map(async (_, index) =>
    toHex(await chain.client.queryContractRaw(probes[0], toUtf8(`${index}`))),
  )
  expect(await Promise.all(answers)).toEqual(cases.map(([expected]) => expected))
})
