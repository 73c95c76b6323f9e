import { fromBech32, toBech32 } from '@cosmjs/encoding'
import { QueryClient, setupStakingExtension } from '@cosmjs/stargate'
import { connectComet } from '@cosmjs/tendermint-rpc'
import { expect, test } from 'vitest'
import { chain, review } from './setup'

test('stake that moves is among the effects', async () => {
  const { staking } = QueryClient.withExtensions(await connectComet(chain.rpcUrl), setupStakingExtension)
  const [{ operatorAddress: validator }] = (await staking.validators('BOND_STATUS_BONDED')).validators
  // Only the validator has stake, and a simulation needs no key. Unbonding pays out the rewards that it then stakes.
  const sender = toBech32('wasm', fromBech32(validator, 90).data)
  const { effects } = await review({ sender }, [
    { staking: { undelegate: { validator, amount: { denom: 'stake', amount: '1000' } } } },
    { staking: { delegate: { validator, amount: { denom: 'stake', amount: '1' } } } },
  ])
  expect(effects.stake).toEqual([
    { kind: 'unbond', denom: 'stake', amount: '1000', from: validator },
    { kind: 'delegate', denom: 'stake', amount: '1', to: validator },
  ])
})
