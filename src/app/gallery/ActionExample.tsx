import { memo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useActions } from '../../actionBase/useActions'
import { Boundary } from '../shell/Boundary'
import { ExampleForm } from './ExampleForm'

/** One action: what it is, a choice of its examples, and the chosen one as a form and as a card. */
export const ActionExample = memo(function ActionExample({
  actionKey,
  plugin,
}: {
  actionKey: string
  plugin?: string
}) {
  const { t } = useTranslation()
  const [chosen, setChosen] = useState(0)
  const action = useActions().find(({ key }) => key === actionKey)
  if (!action) return null
  const { label, description, examples = [] } = action

  return (
    <section className="exhibit stack tight" data-exhibit={actionKey}>
      <div className="page-head">
        <div className="grow">
          <h2>{label}</h2>
          <p className="muted">
            {description} <code>{actionKey}</code> {plugin && t('gallery.fromPlugin', { name: plugin })}
          </p>
        </div>
        {examples.length > 1 && (
          <select
            aria-label={t('gallery.example')}
            value={chosen}
            onChange={(event) => setChosen(Number(event.target.value))}
          >
            {examples.map((_, index) => (
              <option key={index} value={index}>
                {t('gallery.exampleNumber', { number: index + 1 })}
              </option>
            ))}
          </select>
        )}
      </div>
      <Boundary key={chosen}>
        <ExampleForm action={action} example={examples[chosen]} />
      </Boundary>
    </section>
  )
})
