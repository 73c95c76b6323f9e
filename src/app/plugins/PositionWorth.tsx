import { Suspense, useContext } from 'react'
import { useTranslation } from 'react-i18next'
import * as z from 'zod/mini'
import { isBaseUnits } from '../../core/cosmos/amount'
import { errorMessage } from '../../core/cosmos/errorMessage'
import type { Position } from '../../core/ours/Ours'
import { useChain } from '../../state/connection'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Fact } from '../../ui/Fact'
import { MayThrowOnLeaving } from '../../ui/MayThrowOnLeaving'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import type { Plugin, PluginPosition } from './Plugin'
import { PluginStateContext } from './pluginContexts'

/** Checked at run time, since a plugin that is loaded from a URL was never type-checked. */
const worthSchema = z.array(
  z.object({
    token: z.object({ type: z.enum(['native', 'cw20']), denom: z.string() }),
    amount: z.string().check(z.refine(isBaseUnits)),
  }),
)

/** What each plugin that knows the contract says a position is worth, under the plugin's name. */
export function PositionWorth({ dao, position }: { dao: string; position: Position }) {
  const { contract, label, entries } = position
  const asked = { chainId: useChain().chainId, dao, contract, label, entries }
  return useContext(PluginStateContext).plugins.map(
    ({ name, usePositionWorth }) =>
      usePositionWorth && (
        <ErrorBoundary
          key={name}
          fallback={(error) => (
            <p className="warning-text small">
              <Sentence id="positions.worthFailed" values={{ name, reason: errorMessage(error) }} />
            </p>
          )}
        >
          <Suspense>
            <MayThrowOnLeaving>
              <Worth name={name} useWorth={usePositionWorth} position={asked} />
            </MayThrowOnLeaving>
          </Suspense>
        </ErrorBoundary>
      ),
  )
}

type Props = { name: string; useWorth: NonNullable<Plugin['usePositionWorth']>; position: PluginPosition }

function Worth({ name, useWorth, position }: Props) {
  const { t } = useTranslation()
  const given = useWorth(position)
  if (given === undefined) return null
  const { data: worth } = worthSchema.safeParse(given)
  if (!worth)
    throw new Error('"usePositionWorth" must give a list of tokens, each with an amount in base units')
  return (
    <Fact label={t('positions.worth')}>
      {worth.length === 0 && <div>{t('ui.nothing')}</div>}
      {worth.map((held, index) => (
        <div key={index}>
          <TokenAmount {...held} />
        </div>
      ))}
      <span className="tag" data-plugin={name}>
        {t('positions.valuedBy', { name })}
      </span>
    </Fact>
  )
}
