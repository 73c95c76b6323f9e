import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { revealInvisible } from '../../../core/cosmos/invisible'
import { type Json, jsonAt } from '../../../core/cosmos/json'
import { useDisplay } from '../../../ui/DisplayContext'
import { assetShapeOf } from '../model/assets'
import { blankOf } from '../model/editing'
import { partsOf, variantOf } from '../model/faults'
import { isVariant, resembles } from '../model/resembles'
import type { TypeOf, Variant } from '../model/SchemaType'
import { PartFields } from './collections'
import { type FieldProps, useFormState } from './FormState'
import { ControlFrame, Summary } from './frames'

/** An enum: a list of its variants, and the fields of the chosen one. */
export function ChoiceField(props: FieldProps<TypeOf<'choice'>>) {
  const { t } = useTranslation()
  const { setAt } = useFormState()
  const { bech32Prefix } = useDisplay()
  const { type, value, path, onClear } = props
  // Untagged variants can look alike, so the user's pick is kept for as long as the value fits it.
  const [pickedIndex, setPickedIndex] = useState(-1)
  const picked = type.variants[pickedIndex]
  const isPicked = picked && (isVariant(picked.type, value) || (value === null && !onClear))
  const variant = isPicked ? picked : variantOf(type, value, bech32Prefix)
  const index = variant ? type.variants.indexOf(variant) : -1
  // What was typed for each variant, for a user who comes back to it.
  const [typed] = useState(() => new Map<number, Json | undefined>())

  function pick(next: number) {
    typed.set(index, value)
    setPickedIndex(next)
    const chosen = type.variants[next]
    if (chosen) setAt(path, typed.get(next) ?? blankOf(chosen.type))
    else onClear?.()
  }

  return (
    <div className="schema-fields">
      <ControlFrame {...props} note={variant && <Summary type={variant.type} />}>
        {(control) => (
          <select {...control} value={index} onChange={(event) => pick(Number(event.target.value))}>
            {(onClear || !variant) && (
              <option value={-1}>{t(onClear ? 'schemas.notSet' : 'schemas.choose')}</option>
            )}
            {type.variants.map(({ name }, position) => (
              <option key={position} value={position}>
                {revealInvisible(name)}
              </option>
            ))}
          </select>
        )}
      </ControlFrame>
      {variant && (
        <div key={index} className="schema-fields schema-variant">
          <VariantFields variant={variant} value={value} path={path} />
        </div>
      )}
    </div>
  )
}

function VariantFields({ variant, value, path }: Pick<FieldProps, 'value' | 'path'> & { variant: Variant }) {
  const { Field } = useFormState()
  const { name, type } = variant
  if (type.kind === 'constant') return null
  if (type.kind !== 'struct') {
    return <Field type={{ ...type, description: undefined }} value={value} path={path} label={name} />
  }
  // The list already names the key of {"transfer":{…}}, so its fields need no second heading.
  const [only, ...others] = partsOf(type, value)
  const inner = others.length === 0 && only?.step === name ? only.type : undefined
  if (inner?.kind === 'struct' && !assetShapeOf(inner) && resembles(inner, only?.value)) {
    return <PartFields type={inner} value={jsonAt(value, name)} path={[...path, name]} label={name} />
  }
  return <PartFields type={type} value={value} path={path} label={name} />
}
