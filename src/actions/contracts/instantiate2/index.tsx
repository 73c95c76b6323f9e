import { toBase64 } from '@cosmjs/encoding'
import { useState, lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { asDigits, writtenAs } from '../../../core/read/protobufShapes'
import { daoCoreVersion } from '../../daoCoreVersion'
import { wire } from '../../../core/read/wire'
import type { ActionComponent, ActionMaker } from '../../types'
import { useActionOptions } from '../../useActions'
import { usePredictedAddress } from './usePredictedAddress'

const Instantiate2Component = lazy(() => import('./Component'))

const fields = {
  codeId: wire.integer(),
  label: wire.text(),
  message: wire.json(),
  admin: wire.optional(wire.text()),
  funds: wire.coins(),
  salt: wire.text(),
}

export type Instantiate2Data = ChainData<typeof fields>

const randomSalt = () => toBase64(crypto.getRandomValues(new Uint8Array(12)))

const Component: ActionComponent<Instantiate2Data> = (props) => {
  const { address } = useActionOptions()
  const { spelling, signer, codeId, salt } = props.data
  const predicted = usePredictedAddress(codeId, spelling === 'native' ? address : signer, salt)
  return <Instantiate2Component {...props} predicted={predicted} />
}

export const makeInstantiate2Action: ActionMaker<Instantiate2Data> = (options) => {
  const { account, coin } = chainExamples(options)
  return defineChainAction(options, {
    key: 'instantiate2',
    Icon: emoji('🔮'),
    Component,
    fields,
    category: 'contracts',
    useDefaults: () => ({
      admin: options.address || null,
      salt: useState(randomSalt)[0],
      // A v1 core is older than the native spelling.
      spelling: daoCoreVersion(options)?.startsWith('0.') ? ('stargate' as const) : ('native' as const),
    }),
    native: ({ codeId, label, message, admin, funds, salt }) => ({
      wasm: { instantiate2: { admin, code_id: codeId, label, msg: message, funds, salt } },
    }),
    protobuf: ({ signer, codeId, label, message, admin, funds, salt }) => ({
      [TYPE]: '/cosmwasm.wasm.v1.MsgInstantiateContract2',
      sender: signer,
      admin: writtenAs(admin, proto.unsetAs('', wire.text())),
      codeId: asDigits(codeId),
      label,
      msg: writtenAs(message, proto.jsonText()),
      funds,
      salt,
      fixMsg: false,
    }),
    examples: [
      {
        codeId: '7',
        label: 'Counter',
        message: '{"count":0}',
        admin: account,
        funds: [coin],
        salt: 'c2FsdA==',
      },
    ],
  })
}
