import { type ComponentType, createContext, useContext } from 'react'
import { useTranslation } from 'react-i18next'

/** What an app shows during a wait, in place of the grey lines. */
export const LoaderContext = createContext<ComponentType | undefined>(undefined)

export function Skeleton({ lines = 3 }: { lines?: number }) {
  const { t } = useTranslation()
  const Loader = useContext(LoaderContext)
  return (
    <div
      className={Loader ? undefined : 'skeleton'}
      role="status"
      aria-busy="true"
      aria-label={t('ui.loading')}
    >
      {Loader ? <Loader /> : Array.from({ length: lines }, (_, index) => <span key={index} />)}
    </div>
  )
}
