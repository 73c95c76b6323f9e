// @vitest-environment happy-dom
import { cleanup, configure, render, screen, waitFor } from '@testing-library/react'
import { FormProvider, useForm } from 'react-hook-form'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { DisplayProvider } from '../../../src/actions/senders/DisplayProvider'
import { MessageInput } from '../../../src/forms/schemas/MessageInput'
import { registerSchemas } from '../../../src/forms/schemas/registry'
import { useConfigSchemas } from '../../../src/forms/schemas/useConfigSchemas'
import { queryCodeChecksum } from '../../../src/core/chain/wasm'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { ChainRoot } from '../../../src/state/ChainRoot'
import { startI18n } from '../../../src/ui/i18n'
import { createToken, testChain } from '../../support/testChain'
import { sampleSchema } from '../../unit/schemas/sampleSchema'

startI18n()
configure({ asyncUtilTimeout: 60_000 })
afterEach(cleanup)

const chain = await testChain()
const contract = await createToken(await chain.newAccount(), chain.codeIds, { balances: [] })
const codeId = String(chain.codeIds['cw20-base'])
const rpc = createRpc({ chainId: chain.config.chainId, endpoints: chain.config.rpc })
const checksums = [(await queryCodeChecksum(rpc, codeId)).toUpperCase()]

const urlOf = (content) => `data:application/json;base64,${btoa(JSON.stringify(content))}`
const shows = (text) => waitFor(() => expect(document.body.textContent).toMatch(text))

function show(props, sources = undefined) {
  function Page() {
    useConfigSchemas(sources)
    return (
      <FormProvider {...useForm({ defaultValues: { message: '{"newtype":"5"}' } })}>
        <MessageInput fieldName="message" label="Message" kind="execute" {...props} />
      </FormProvider>
    )
  }
  render(
    <ChainRoot chain={chain.config} rpc={rpc}>
      <DisplayProvider>
        <Page />
      </DisplayProvider>
    </ChainRoot>,
  )
}

test("the config's files of single messages add up, and are found by a code id's checksum", async () => {
  const sources = [sampleSchema.execute, sampleSchema.instantiate].map((file) => ({
    url: urlOf(file),
    checksums,
  }))
  show({ kind: 'instantiate', codeId }, sources)
  await screen.findByLabelText('memo')
  await shows('Schema, from config.json.')
})

test('a contract is found by its own name, unless a checksum matches', async () => {
  onTestFinished(registerSchemas('first', [{ contract: 'crates.io:cw20-base', schema: sampleSchema }]))
  show({ contract, disabled: true })
  await shows('from first, chosen by the name')
  onTestFinished(registerSchemas('second', [{ checksums, schema: sampleSchema }]))
  await shows('from second.')
})

test('a reader has the message at once, whatever becomes of the schema', async () => {
  let fail
  const schema = vi.fn(() => new Promise((_, reject) => (fail = reject)))
  onTestFinished(registerSchemas('slow', [{ checksums, schema }]))
  show({ contract, disabled: true })
  expect(document.body.textContent).toContain('"newtype": "5"')
  await waitFor(() => expect(schema).toHaveBeenCalled())
  expect(document.querySelector('[aria-busy]')).toBeNull()
  fail(new Error('HTTP 404'))
  await shows(/"newtype": "5".*cannot be used. HTTP 404/s)
})

test('the schema of other code is never loaded', async () => {
  const schema = vi.fn()
  onTestFinished(
    registerSchemas('plugin', [
      { checksums: ['0'.repeat(64)], contract: 'other', schema },
      { checksums, schema: sampleSchema },
    ]),
  )
  show({ kind: 'migrate', codeId })
  await shows('The schema has no migrate message.')
  expect(schema).not.toHaveBeenCalled()
})
