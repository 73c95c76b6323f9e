import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { isAddress } from '../../core/cosmos/address'
import { isJsonObject, type Json, type JsonObject, parseJson } from '../../core/cosmos/json'
import { BYTES, GO_ZERO_TIME, TYPE } from '../../core/cosmos/protobuf/OpenedAny'
import type { Schema } from '../../core/cosmos/protobuf/schema'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { TimestampText } from '../../ui/inputs/TimestampInput'
import { JsonView } from '../../ui/JsonView'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { TokenAmount } from '../../ui/TokenAmount'
import { requireCodecs } from './requireCodecs'
import { fieldLabel, isCoin } from './names'

import './fields.css'

type Props = { schema: Schema; value: Json | undefined }

/** One value of a protobuf message, for reading. Nothing is left out, not even what is empty. */
export function ValueView({ label, schema, value }: Props & { label?: string }) {
  const isGroup = [value].flat().some(isJsonObject) && !isCoin(schema.kind === 'list' ? schema.item : schema)
  if (!isGroup) {
    return (
      <Fact label={label}>
        <Value schema={schema} value={value} />
      </Fact>
    )
  }
  return (
    <section className="protobuf-group">
      {label && <div className="fact-label">{label}</div>}
      <div className={label && 'protobuf-fields'}>
        <Value schema={schema} value={value} />
      </div>
    </section>
  )
}

function Value({ schema, value }: Props): ReactNode {
  const { t } = useTranslation()
  if (value === '') return <em className="muted">{t('ui.empty')}</em>
  if (value === null || value === undefined || (Array.isArray(value) && value.length === 0)) {
    return <em className="muted">{t('ui.none')}</em>
  }
  if (schema.kind === 'list' && Array.isArray(value)) {
    return value.map((item, index) => (
      <div key={index} className="protobuf-item">
        <Value schema={schema.item} value={item} />
      </div>
    ))
  }
  if (isJsonObject(value)) return <Message schema={schema} value={value} />
  if (typeof value === 'boolean') return t(value ? 'ui.yes' : 'ui.no')
  const text = String(value)
  if (schema.kind === 'json') return <JsonView value={parseJson(text)} />
  if (schema.kind === 'timestamp')
    return text === GO_ZERO_TIME ? t('chainActions.zeroTime') : <TimestampText nanos={text} />
  return isAddress(text) ? <Address address={text} /> : <SafeText>{text}</SafeText>
}

function Message({ schema, value }: { schema: Schema; value: JsonObject }) {
  const { t } = useTranslation()
  if (isCoin(schema)) {
    return (
      <TokenAmount
        token={{ type: 'native', denom: String(value.denom) }}
        amount={String(value.amount)}
        detailed
      />
    )
  }
  const typeUrl = value[TYPE]
  const known = typeof typeUrl === 'string' ? requireCodecs().knownType(typeUrl)?.schema : schema
  const fields = BYTES in value || known?.kind !== 'message' ? undefined : Object.entries(known.fields)

  return (
    <>
      {typeof typeUrl === 'string' && (
        <Fact label={t('chainActions.type')}>
          <code>
            <SafeText>{typeUrl}</SafeText>
          </code>
        </Fact>
      )}
      {fields?.map(([name, field]) => (
        <ValueView key={name} label={fieldLabel(name)} schema={field} value={value[name]} />
      ))}
      {!fields && (
        <>
          <Notice tone="warning" code="unreadableMessage">
            {t('chainActions.unreadable')}
          </Notice>
          <JsonView value={value[BYTES] ?? null} />
        </>
      )}
    </>
  )
}
