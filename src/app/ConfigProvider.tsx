import { type ReactNode, useEffect, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useConfigSchemas } from '../forms/schemas/useConfigSchemas'
import type { DocketConfig } from '../core/chain/config'
import { errorMessage } from '../core/cosmos/errorMessage'
import { Notice } from '../ui/Notice'
import { Skeleton } from '../ui/Skeleton'
import { loadConfig } from './loadConfig'
import { FailedPage } from './shell/FailedPage'
import { Shell } from './shell/Shell'
import { ConfigContext } from './useConfig'

export function ConfigProvider({ children }: { children: ReactNode }) {
  const { t } = useTranslation()
  const [{ config, error }, setState] = useState<{ config?: DocketConfig; error?: string }>({})

  useEffect(() => {
    loadConfig().then(
      (loaded) => setState({ config: loaded }),
      (cause) => setState({ error: errorMessage(cause) }),
    )
  }, [])
  useConfigSchemas(config?.schemas)

  if (config) return <ConfigContext.Provider value={config}>{children}</ConfigContext.Provider>
  return (
    <Shell>
      {error ? (
        <FailedPage>
          <Notice tone="danger">{t('shell.badConfig', { reason: error })}</Notice>
        </FailedPage>
      ) : (
        <Skeleton />
      )}
    </Shell>
  )
}
