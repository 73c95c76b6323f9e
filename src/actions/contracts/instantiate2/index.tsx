import { toBase64 } from '@cosmjs/encoding'
import { useState, lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionComponent, ActionMaker } from '../../types'
import { useActionOptions } from '../../useActions'
import { usePredictedAddress } from './usePredictedAddress'
import { type Instantiate2Data, instantiate2Spec } from './spec'

const Instantiate2Component = lazy(() => import('./Component'))

const randomSalt = () => toBase64(crypto.getRandomValues(new Uint8Array(12)))

const Component: ActionComponent<Instantiate2Data> = (props) => {
  const { address } = useActionOptions()
  const { spelling, signer, codeId, salt } = props.data
  const predicted = usePredictedAddress(codeId, spelling === 'native' ? address : signer, salt)
  return <Instantiate2Component {...props} predicted={predicted} />
}

export const makeInstantiate2Action: ActionMaker<Instantiate2Data> = (options) =>
  defineChainAction(options, {
    ...instantiate2Spec(options),
    Icon: emoji('🔮'),
    Component,
    category: 'contracts',
    useDefaults: () => ({
      admin: options.address || null,
      salt: useState(randomSalt)[0],
    }),
  })
