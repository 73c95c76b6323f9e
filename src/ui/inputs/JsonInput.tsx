import { useMemo } from 'react'
import { parseJson } from '../../core/cosmos/json'
import { JsonView } from '../JsonView'
import { validateJSON } from '../validators'
import { InputFrame } from './InputFrame'
import { TextBox } from './TextBox'
import { type InputProps, useInput } from './useInput'

const MIN_ROWS = 4
const MAX_ROWS = 24

/** JSON, stored as its text so that nothing typed is lost and no number is rounded. */
export function JsonInput(props: InputProps) {
  const input = useInput<string>(props, validateJSON)
  const text = input.value ?? ''
  return (
    <InputFrame {...props} input={input} text={() => <ParsedJson text={text} />}>
      <TextBox
        {...input.control}
        className="mono"
        spellCheck={false}
        rows={Math.max(text.split('\n', MAX_ROWS).length, MIN_ROWS)}
        value={text}
        onText={input.setValue}
      />
    </InputFrame>
  )
}

function ParsedJson({ text }: { text: string }) {
  return <JsonView value={useMemo(() => parseJson(text), [text])} />
}
