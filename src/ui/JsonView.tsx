import { Fragment, memo, type ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { fromBase64Json } from '../core/cosmos/base64Json'
import { isJsonObject, type Json, stringifyJson } from '../core/cosmos/json'
import { Revealed } from './SafeText'

const INDENT = '  '

/** How base64 begins when it holds a JSON object or list. */
const BASE64_JSON_START = /^(e[wy3]|W[wy3])/

type Props = {
  value: Json
  /** Leaves base64 as it is, for the message exactly as the chain has it. */
  verbatim?: boolean
}

/**
 * JSON with every digit kept. Messages nested in base64 are opened in place, at every level, and marked so.
 */
export const JsonView = memo(function JsonView({ value, verbatim = false }: Props) {
  return (
    <pre className="json" dir="ltr">
      {verbatim ? <Revealed text={stringifyJson(value, INDENT.length)} /> : render(value, '')}
    </pre>
  )
})

function render(value: Json | undefined, indent: string, key = ''): ReactNode {
  const deeper = indent + INDENT
  if (Array.isArray(value)) {
    const items = value.map((item) => render(item, deeper))
    return block('[', items, ']', indent)
  }
  if (isJsonObject(value)) {
    const fields = Object.entries(value).map(([name, field]) => (
      <>
        <span className="json-key">
          <Revealed text={JSON.stringify(name)} />
        </span>
        : {render(field, deeper, name)}
      </>
    ))
    return block('{', fields, '}', indent)
  }
  if (typeof value === 'string' && value !== '' && (key.endsWith('msg') || BASE64_JSON_START.test(value))) {
    return <Base64 text={value} indent={indent} isMessage={key.endsWith('msg')} />
  }
  return <Revealed text={stringifyJson(value)} />
}

function block(open: string, lines: ReactNode[], close: string, indent: string): ReactNode {
  if (lines.length === 0) return open + close
  return (
    <>
      {open}
      {lines.map((line, index) => (
        <Fragment key={index}>
          {`${index > 0 ? ',' : ''}\n${indent}${INDENT}`}
          {line}
        </Fragment>
      ))}
      {`\n${indent}${close}`}
    </>
  )
}

function Base64({ text, indent, isMessage }: { text: string; indent: string; isMessage: boolean }) {
  const { t } = useTranslation()
  const inner = fromBase64Json(text)
  if ('value' in inner) {
    return (
      <>
        <span className="tag">{t('ui.base64Of')}</span> {render(inner.value, indent)}
      </>
    )
  }
  const flagged = inner.fault === 'repeatedKey' || (isMessage && inner.fault === 'notJson')
  return (
    <>
      <Revealed text={JSON.stringify(text)} />
      {flagged && (
        <span className="json-raw" data-warning="unreadableMessage">
          <span className="tag warning">{t(`ui.base64.${inner.fault}`)}</span>{' '}
          {inner.text !== undefined && <Revealed text={inner.text} />}
        </span>
      )}
    </>
  )
}
