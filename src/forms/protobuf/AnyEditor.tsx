import { Fragment, useState } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { Json } from '../../core/cosmos/json'
import { BYTES, type OpenedAny, TYPE } from '../../core/cosmos/protobuf/OpenedAny'
import type { MessageSchema, Schema } from '../../core/cosmos/protobuf/schema'
import { CoinsInput } from '../../ui/inputs/CoinsInput'
import { InputFrame } from '../../ui/inputs/InputFrame'
import { useInput } from '../../ui/inputs/useInput'
import { useActionOptions } from '../../actionBase/useActions'
import { CoinInput } from '../../ui/inputs/CoinInput'
import { requireCodecs } from './requireCodecs'
import type { AnyInputProps } from './AnyInput'
import { blankAny, blankValue } from './blank'
import { LeafEditor } from './LeafEditor'
import { fieldLabel, isCoin, typeName } from './names'

/** Picks a type and edits its fields. */
export default function AnyEditor({ fieldName, label, hint, types }: AnyInputProps) {
  const { t } = useTranslation()
  const { address } = useActionOptions()
  const { value, version, replace } = useSubtree<OpenedAny>(fieldName)
  const { knownType, TYPE_URLS } = requireCodecs()
  const input = useInput<string>({ fieldName: `${fieldName}.${TYPE}`, label, hint, required: true })
  const typeUrl = value?.[TYPE] ?? ''
  const offered = TYPE_URLS.filter((url) => types?.test(url) ?? true)
  const schema = knownType(typeUrl)?.schema

  return (
    <>
      <InputFrame fieldName={fieldName} label={label} hint={hint} input={input} text={() => null}>
        <select
          {...input.control}
          value={typeUrl}
          onChange={({ target }) => replace(blankAny(target.value, address))}
        >
          {!offered.includes(typeUrl) && (
            <option value={typeUrl}>{typeUrl || t('chainActions.chooseType')}</option>
          )}
          {offered.map((url) => (
            <option
              key={url}
              value={url}
            >{`${typeName(url)} (${url.slice(1, url.lastIndexOf('.'))})`}</option>
          ))}
        </select>
      </InputFrame>
      {value && BYTES in value ? (
        <ValueEditor
          fieldName={`${fieldName}.${BYTES}`}
          label={t('chainActions.bytes')}
          schema={{ kind: 'bytes' }}
        />
      ) : (
        schema && <MessageEditor key={version} fieldName={fieldName} schema={schema} />
      )}
    </>
  )
}

type Props<S = Schema> = { fieldName: string; label: string; schema: S }

function MessageEditor({ fieldName, schema }: Omit<Props<MessageSchema>, 'label'>) {
  const denom = useWatch({ name: `${fieldName}.denom` }) as string
  if (isCoin(schema)) {
    return (
      <CoinInput field={(name) => ({ fieldName: `${fieldName}.${name}`, required: true })} coin={{ denom }} />
    )
  }
  return Object.entries(schema.fields).map(([name, field]) => (
    <ValueEditor key={name} fieldName={`${fieldName}.${name}`} label={fieldLabel(name)} schema={field} />
  ))
}

function ValueEditor({ schema, ...props }: Props) {
  if (schema.kind === 'list') {
    return isCoin(schema.item) ? <CoinsInput {...props} /> : <ListEditor {...props} schema={schema.item} />
  }
  const isGroup = schema.kind === 'message' || schema.kind === 'any' || schema.kind === 'packet'
  return isGroup ? <GroupEditor {...props} schema={schema} /> : <LeafEditor {...props} schema={schema} />
}

/** An inner message, which may be left unset. */
function GroupEditor({ fieldName, label, schema }: Props) {
  const { t } = useTranslation()
  const { value, replace } = useSubtree(fieldName)
  return (
    <fieldset className="list-input">
      <legend>{label}</legend>
      {value && <ItemEditor fieldName={fieldName} label={t('chainActions.type')} schema={schema} />}
      <button
        type="button"
        className={value ? 'quiet' : undefined}
        onClick={() => replace(value ? null : blankValue(schema))}
      >
        {t(value ? 'chainActions.unset' : 'chainActions.set')}
      </button>
    </fieldset>
  )
}

function ListEditor({ fieldName, label, schema }: Props) {
  const { t } = useTranslation()
  const { value, version, replace } = useSubtree<Json[]>(fieldName)
  const items = value ?? []
  return (
    <fieldset className="list-input">
      <legend>{label}</legend>
      {items.map((_, index) => (
        <Fragment key={`${version}/${index}`}>
          <ItemEditor fieldName={`${fieldName}.${index}`} label={`${label} ${index + 1}`} schema={schema} />
          <button type="button" className="quiet" onClick={() => replace(items.toSpliced(index, 1))}>
            {t('chainActions.removeItem', { number: index + 1 })}
          </button>
        </Fragment>
      ))}
      <button type="button" onClick={() => replace([...items, blankValue(schema)])}>
        {t('chainActions.addItem')}
      </button>
    </fieldset>
  )
}

function ItemEditor({ schema, ...props }: Props) {
  if (schema.kind === 'message') return <MessageEditor {...props} schema={schema} />
  if (schema.kind === 'packet') return <AnyEditor {...props} types={/CosmosTx$/} />
  return schema.kind === 'any' ? <AnyEditor {...props} /> : <LeafEditor {...props} schema={schema} />
}

/**
 * A part of the form whose shape can change. Use `version` as a key, so that no input keeps
 * what it showed before.
 */
function useSubtree<T extends Json>(fieldName: string) {
  const { getValues, setValue, clearErrors } = useFormContext()
  const [version, setVersion] = useState(0)
  useWatch({ name: fieldName })
  const current = () => getValues(fieldName) as T | null | undefined
  return {
    version,
    value: current(),
    replace(next: T | null) {
      clearErrors(fieldName)
      setValue(fieldName, next, { shouldDirty: true })
      setVersion(version + 1)
    },
  }
}
