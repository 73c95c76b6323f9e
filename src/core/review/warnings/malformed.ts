import { normalizeAddress } from '../../cosmos/address'
import { textAt } from '../../cosmos/readJson'
import { allNodes } from '../../read/MsgNode'
import { defineCheck, stepCheck } from './defineCheck'

/** How WebAssembly and gzip begin, in base64. What is inside a gzip file is left to the simulation. */
const CODE_START = /^(AGFzb[Q-Za-f]|H4sI)/

/** Messages that will not do what they say, because of how they are written. */
export const MALFORMED_CHECKS = [
  defineCheck('otherSigner', 'warning', ({ tree }) =>
    allNodes(tree).flatMap(({ sender, steps }) =>
      steps
        .filter((step) => sender !== '' && normalizeAddress(step.sender) !== normalizeAddress(sender))
        .map((step) => ({ path: step.path, signer: step.sender, sender }))
        .slice(0, 1),
    ),
  ),
  // This reads the messages, since steps do not keep their spelling. Only a contract sends a
  // nested message in this form.
  defineCheck('memoMayBeDropped', 'warning', ({ tree, dao }) =>
    allNodes(tree)
      .filter(({ path }) => dao || path.length > 1)
      .filter(({ msgs }) => msgs.some((msg) => textAt(msg, 'ibc', 'transfer', 'memo')))
      .map(({ path }) => ({ path })),
  ),
  stepCheck('notWasm', 'warning', ({ proto }) => {
    const code = proto?.typeUrl.endsWith('.MsgStoreCode') ? textAt(proto.value, 'wasmByteCode') : undefined
    return code !== undefined && !CODE_START.test(code) && {}
  }),
]
