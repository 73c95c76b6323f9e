import { useId } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { Notice } from '../../ui/Notice'
import { type DraftForm, isBlankOption } from './draftForm'

type Props = { modules: ProposalModule[]; chosen: ProposalModule }

/** Picks the module to propose to, and says what of the draft that module leaves out. */
export function ModuleChooser({ modules, chosen }: Props) {
  const { t } = useTranslation()
  const id = useId()
  const { getValues, setValue } = useFormContext<DraftForm>()
  const { hasOptions } = proposalAdapterOf(chosen)
  const { actions, options } = getValues()
  const leavesOut = hasOptions ? actions.length > 0 : !options.every(isBlankOption)

  return (
    <>
      {modules.length > 1 && (
        <div className="field">
          <label htmlFor={id}>{t('compose.module')}</label>
          <select id={id} value={chosen.address} onChange={({ target }) => setValue('module', target.value)}>
            {modules.map((module) => (
              <option key={module.address} value={module.address}>
                {t(proposalAdapterOf(module).hasOptions ? 'compose.multipleChoice' : 'compose.singleChoice', {
                  prefix: module.prefix,
                })}
              </option>
            ))}
          </select>
        </div>
      )}
      {leavesOut && (
        <Notice tone="warning">{t(hasOptions ? 'compose.actionsLeftOut' : 'compose.optionsLeftOut')}</Notice>
      )}
    </>
  )
}
