import { type ComponentType, type ReactNode, useContext } from 'react'
import { CardActionContext } from '../actionBase/useActionForm'

type Props = {
  title?: string
  /**
   * `Icon` and `onRemove` are accepted so that DAO DAO's actions compile, and ignored:
   * Docket's frame has both.
   */
  Icon?: ComponentType
  onRemove?: () => void
  children?: ReactNode
}

/** An optional wrapper for an action's fields. A title other than the action's label leads the card. */
export function ActionCard({ title, children }: Props) {
  const action = useContext(CardActionContext)
  return (
    <>
      {title && title !== action?.label && <p className="lead">{title}</p>}
      {children}
    </>
  )
}
