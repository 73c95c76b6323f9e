import type { ComponentProps, ComponentType } from 'react'
import { useTranslation } from 'react-i18next'
import { Address } from '../../ui/Address'
import { FormSwitch } from '../../ui/inputs/FormSwitch'

// DAO DAO's controls, drawn as Docket's own. Props that only size or place them are taken and ignored.

type Looks = { size?: string; variant?: string; className?: string }

export function Button({ size, variant, className, ...props }: ComponentProps<'button'> & Looks) {
  return (
    <div className="buttons">
      <button type="button" className={variant === 'ghost' ? 'quiet' : undefined} {...props} />
    </div>
  )
}

/** Without an `aria-label` it is called "Remove", which is what DAO DAO's actions use it for. */
export function IconButton({
  Icon,
  size,
  variant,
  className,
  ...props
}: ComponentProps<'button'> & Looks & { Icon: ComponentType }) {
  const { t } = useTranslation()
  return (
    <button type="button" className="quiet icon" aria-label={t('ui.removeRow')} {...props}>
      <Icon />
    </button>
  )
}

type CheckboxProps = Looks & { checked: boolean; onClick?(): void; readOnly?: boolean; 'aria-label'?: string }

export function Checkbox({ checked, onClick, readOnly, 'aria-label': label }: CheckboxProps) {
  return (
    <input
      type="checkbox"
      aria-label={label}
      checked={checked}
      disabled={readOnly}
      onChange={() => onClick?.()}
    />
  )
}

/** An address with its picture and its name. It is always whole. */
export function ProfileDisplay({
  address,
}: Looks & { address: string; imageSize?: number; copyToClipboardProps?: unknown }) {
  return <Address address={address} />
}

type SwitchCardProps = Pick<ComponentProps<typeof FormSwitch>, 'fieldName' | 'label' | 'readOnly'> & {
  tooltip?: string
} & Partial<Record<'value' | 'setValue' | 'sizing' | 'containerClassName' | 'tooltipIconSize', unknown>>

export function FormSwitchCard({ fieldName, label, readOnly, tooltip }: SwitchCardProps) {
  return <FormSwitch fieldName={fieldName} label={label} readOnly={readOnly} hint={tooltip} />
}
