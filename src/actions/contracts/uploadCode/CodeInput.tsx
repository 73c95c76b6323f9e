import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { useEffect, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../../core/cosmos/errorMessage'
import { Fact } from '../../../ui/Fact'
import { InputFrame } from '../../../ui/inputs/InputFrame'
import { type InputProps, useInput } from '../../../ui/inputs/useInput'
import { Notice } from '../../../ui/Notice'
import { Skeleton } from '../../../ui/Skeleton'

const loadWasmCode = () => import('../../../core/cosmos/wasmCode')

/**
 * Takes a file and stores it gzipped, in base64. Author and reader both see the checksum that
 * the chain will record.
 */
export function CodeInput(props: InputProps) {
  const { t } = useTranslation()
  const [failure, setFailure] = useState<string>()
  const input = useInput<string>(props)
  const code = input.value ?? ''

  async function take(file: File | undefined) {
    if (!file) return
    try {
      const { compressCode, uploadChecksum } = await loadWasmCode()
      const bytes = new Uint8Array(await file.arrayBuffer())
      const isWasm = (await uploadChecksum(bytes)) !== null
      setFailure(isWasm ? undefined : t('actions.uploadCode.notWasm'))
      input.setValue(isWasm ? toBase64(await compressCode(bytes)) : '')
    } catch (error) {
      setFailure(t('actions.uploadCode.cannotRead', { reason: errorMessage(error) }))
      input.setValue('')
    }
  }

  return (
    <>
      <InputFrame
        {...props}
        input={input}
        text={() => t('actions.uploadCode.size', { count: fromBase64(code).length })}
      >
        <input
          {...input.control}
          type="file"
          accept=".wasm,.gz"
          onChange={({ target }) => void take(target.files?.[0])}
        />
      </InputFrame>
      {failure && <Notice tone="danger">{failure}</Notice>}
      {code && <Checksum key={code} code={code} />}
    </>
  )
}

function Checksum({ code }: { code: string }) {
  const { t } = useTranslation()
  const [result, setResult] = useState<{ checksum: string | null } | { error: unknown }>()
  useEffect(() => {
    loadWasmCode()
      .then(({ uploadChecksum }) => uploadChecksum(fromBase64(code)))
      .then(
        (checksum) => setResult({ checksum }),
        (error: unknown) => setResult({ error }),
      )
  }, [code])

  if (!result) return <Skeleton lines={1} />
  if ('error' in result) throw result.error
  return (
    <Fact label={t('actions.uploadCode.checksum')}>
      {result.checksum ? <span className="mono">{result.checksum}</span> : t('actions.uploadCode.notWasm')}
    </Fact>
  )
}
