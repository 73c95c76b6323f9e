import { Fragment } from 'react'
import { useTranslation } from 'react-i18next'
import type { TokenRef } from '../../core/cosmos/token'
import type { Readable } from '../../core/fork/changes/Readable'
import type { ReadableField } from '../../core/fork/changes/readStorage'
import { changeSentence, MOST_BYTES_SHOWN, readableText } from '../../core/fork/changes/storageText'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { useDisplay } from '../../ui/DisplayContext'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { TokenAmount } from '../../ui/TokenAmount'

/** `isInline` keeps it fit for a sentence or a label: addresses are short, and nothing folds. */
type Props = { value: Readable; isInline?: boolean }

/** A contract's stored value, shown as an address, an amount, a time and so on. */
export function StoredValue({ value, isInline = false }: Props) {
  const { t, i18n } = useTranslation()
  const text = () => readableText({ t, language: i18n.language }, value)
  switch (value.kind) {
    case 'none':
      return <em className="muted">{text()}</em>
    case 'address':
      return (
        <span title={value.isRaw && t('rehearsal.changes.raw')}>
          <Address address={value.address} short={isInline} />
        </span>
      )
    case 'token':
      return <TokenName token={value.token} />
    case 'amount':
      return <TokenAmount token={value.token} amount={value.amount} />
    case 'time':
      return <Time millis={value.millis} />
    case 'bytes':
      return isInline || value.size <= MOST_BYTES_SHOWN ? (
        <span title={value.encoded}>{text()}</span>
      ) : (
        <Disclosure summary={text()}>
          <span className="mono stored-bytes">{value.encoded}</span>
        </Disclosure>
      )
    case 'joined':
      return <InARow values={value.items} between=" + " />
    case 'list':
      if (isInline) return <InARow values={value.items} between=", " />
      return value.items.map((item, index) => (
        <div key={index}>
          <StoredValue value={item} />
        </div>
      ))
    case 'record': {
      const Field = isInline ? 'span' : 'div'
      return value.fields.map(([name, field], index) => (
        <Field key={name} className="field-value">
          {isInline && index > 0 && '; '}
          <span className="muted">
            <StoredValue value={{ kind: 'name', name }} />:
          </span>{' '}
          <StoredValue value={field} isInline={isInline} />
        </Field>
      ))
    }
    default:
      return <SafeText>{text()}</SafeText>
  }
}

/** A key, and the fields below it. */
export function StoredLabel({ label }: { label: Readable[] }) {
  return <InARow values={label} between=" › " />
}

/** Such as "The commission rate goes from 0.1% to 100%." */
export function ChangeSentence({ row }: { row: ReadableField }) {
  const { t, i18n } = useTranslation()
  const { id, field, keys, before, after } = changeSentence({ t, language: i18n.language }, row)
  const named = (
    <>
      <SafeText>{field}</SafeText>
      {keys.length > 0 && (
        <>
          {' ('}
          <InARow values={keys} between=", " />)
        </>
      )}
    </>
  )
  const [old, next] = [before, after].map((value, side) => <StoredValue key={side} value={value} isInline />)
  return <Sentence id={id} values={{ field: named, before: old, after: next }} />
}

function InARow({ values, between }: { values: Readable[]; between: string }) {
  return values.map((value, index) => (
    <Fragment key={index}>
      {index > 0 && between}
      <StoredValue value={value} isInline />
    </Fragment>
  ))
}

function TokenName({ token: ref }: { token: TokenRef }) {
  const token = useDisplay().useToken(ref)
  if (token?.symbol && token.verified && ref.type === 'native') return <SafeText>{token.symbol}</SafeText>
  return (
    <>
      {token?.symbol && <SafeText>{`${token.symbol} `}</SafeText>}
      {ref.type === 'cw20' ? (
        <Address address={ref.denom} short bare />
      ) : (
        <span className="mono">
          <SafeText>{ref.denom}</SafeText>
        </span>
      )}
    </>
  )
}
