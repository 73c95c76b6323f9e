import { useTranslation } from 'react-i18next'
import { useActionOptions } from '../../actionBase/useActions'
import { Fact } from '../../ui/Fact'

/** The code that a new module runs, and with `withRules` the switches that `addProposalModule` fixes. */
export function InstalledCode({ names, withRules }: { names: readonly string[]; withRules?: boolean }) {
  const { t } = useTranslation()
  const { codeIds } = useActionOptions()
  return (
    <>
      {withRules && <Fact label={t('actions.settings.otherRules')}>{t('actions.settings.fixedRules')}</Fact>}
      <Fact label={t('actions.settings.code')}>
        {names.map((name) => (
          <div key={name}>{t('actions.settings.codeOf', { name, id: codeIds?.[name] })}</div>
        ))}
      </Fact>
    </>
  )
}
