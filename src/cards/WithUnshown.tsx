import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { isAddress } from '../core/cosmos/address'
import { stringifyJson } from '../core/cosmos/json'
import { Address } from '../ui/Address'
import { Fact } from '../ui/Fact'
import { SafeText } from '../ui/SafeText'
import { ShownContext } from '../ui/Shown'
import { unshownFields } from './unshownFields'
import type { DecodedAction } from './useCards'

/**
 * A plugin's card, and under it each field that none of its inputs holds. Finding a value in the card's text
 * would prove nothing, since a proposer can make a hidden field equal to one that is shown.
 */
export function WithUnshown({
  decoded: {
    action,
    reading: { data },
  },
  children,
}: {
  decoded: DecodedAction
  children: ReactNode
}) {
  const { t } = useTranslation()
  const encode = action.useTransformToCosmos()
  const [shown, setShown] = useState<{ fieldName: string }[]>([])
  const show = useCallback((fieldName: string) => {
    const entry = { fieldName }
    setShown((all) => [...all, entry])
    return () => setShown((all) => all.filter((other) => other !== entry))
  }, [])
  const unshown = useMemo(() => {
    const names = new Set(shown.map(({ fieldName }) => fieldName))
    // A key with a dot in it must not be mistaken for a path.
    const isShown = (path: string[]) => names.has(['data', ...path].join('.')) && !path.join('').includes('.')
    return unshownFields(data, encode, isShown)
  }, [data, encode, shown])

  return (
    <>
      <ShownContext.Provider value={show}>{children}</ShownContext.Provider>
      {unshown.length > 0 && (
        <section className="unshown stack tight" data-unshown>
          <strong>{t('plugins.unshown')}</strong>
          {unshown.map(({ path, value }, index) => (
            <Fact key={index} label={<SafeText>{path.join('.')}</SafeText>}>
              {typeof value === 'string' && isAddress(value) ? (
                <Address address={value} />
              ) : (
                <SafeText>{typeof value === 'string' && value ? value : stringifyJson(value)}</SafeText>
              )}
            </Fact>
          ))}
        </section>
      )}
    </>
  )
}
