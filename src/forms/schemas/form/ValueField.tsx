import { useEffect, useRef } from 'react'
import { useTranslation } from 'react-i18next'
import { revealInvisible } from '../../../core/cosmos/invisible'
import { JsonView } from '../../../ui/JsonView'
import { assetShapeOf, readAsset } from '../model/assets'
import { blankOf } from '../model/editing'
import { resembles } from '../model/resembles'
import { holdsMessages, isScalar } from '../model/SchemaType'
import { AssetField } from './AssetField'
import { BinaryField } from './BinaryField'
import { ChoiceField } from './ChoiceField'
import { ListField, MapField, PartFields } from './collections'
import { type FieldProps, isUnset, useFormState } from './FormState'
import { GroupFrame, RemoveButton } from './frames'
import { isEditableAsActions, MessagesField } from './MessagesField'
import { AnyField, BooleanField, ScalarField } from './simpleFields'

/** Chooses the control for a type. */
export function ValueField(props: FieldProps) {
  const { setAt, nested } = useFormState()
  const { type, value, path, label, onClear } = props

  if (type.kind === 'option') {
    const inner = { ...type.inner, description: type.description }
    return <ValueField {...props} type={inner} onClear={onClear ?? (() => setAt(path, null))} />
  }
  const remove =
    props.remove ?? (onClear && !isUnset(value) && <RemoveButton label={label} onClick={onClear} />)
  if (nested && holdsMessages(type) && isEditableAsActions(props)) {
    return <MessagesField {...props} {...nested} remove={remove} />
  }
  if (!isUnset(value) && !resembles(type, value)) return <Misfit {...props} remove={remove} />

  // These need no button to unset them, since they can be left empty.
  if (type.kind === 'text' && type.format === 'base64') return <BinaryField {...props} type={type} />
  if (isScalar(type)) return <ScalarField {...props} type={type} />
  if (type.kind === 'any') return <AnyField {...props} />
  if (type.kind === 'boolean') return <BooleanField {...props} />
  if (type.kind === 'choice') return <ChoiceField {...props} type={type} />
  return <Group {...props} remove={remove} />
}

function Group(props: FieldProps) {
  const { t } = useTranslation()
  const { setAt } = useFormState()
  const { type, value, path, label } = props
  const isSet = resembles(type, value)

  // Move the focus into the group, since adding or removing it takes away the button that had the focus.
  const body = useRef<HTMLDivElement>(null)
  const wasSet = useRef(isSet)
  useEffect(() => {
    if (wasSet.current !== isSet && document.activeElement === document.body) {
      body.current?.querySelector<HTMLElement>('input, select, textarea, button')?.focus()
    }
    wasSet.current = isSet
  }, [isSet])

  return (
    <GroupFrame {...props}>
      <div ref={body} className="schema-fields">
        {isSet ? (
          <Contents {...props} />
        ) : (
          <button type="button" onClick={() => setAt(path, blankOf(type))}>
            {t('schemas.set', { label: revealInvisible(label) })}
          </button>
        )}
      </div>
    </GroupFrame>
  )
}

function Contents(props: FieldProps) {
  const { t } = useTranslation()
  const { type, value } = props
  if (type.kind === 'list') return <ListField {...props} type={type} />
  if (type.kind === 'map') return <MapField {...props} type={type} />
  const shape = assetShapeOf(type)
  const asset = shape && readAsset(shape, value)
  if (shape && asset) return <AssetField path={props.path} shape={shape} asset={asset} />
  const isBare = type.kind === 'constant' || (type.kind === 'struct' && type.fields.length === 0)
  return (
    <>
      {isBare && <span className="muted">{t('schemas.noFields')}</span>}
      <PartFields {...props} />
    </>
  )
}

/** Shows a value that does not fit its type as raw JSON, until the user replaces it. */
function Misfit(props: FieldProps) {
  const { t } = useTranslation()
  const { setAt } = useFormState()
  return (
    <GroupFrame {...props}>
      <JsonView value={props.value ?? null} />
      <button type="button" onClick={() => setAt(props.path, blankOf(props.type))}>
        {t('schemas.startOver')}
      </button>
    </GroupFrame>
  )
}
