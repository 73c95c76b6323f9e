import { type ReactNode, useEffect, useState } from 'react'
import { pluginNameOf } from '../../actionBase/guardAction'
import type { AnyAction } from '../../actionBase/types'
import { useActions } from '../../actionBase/useActions'
import { ExampleScope } from '../../testing/ExampleScope'
import { allScopes, type ExampleSender } from '../../testing/scopes'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Skeleton } from '../../ui/Skeleton'

/**
 * The actions from one origin that an example sender offers and no earlier sender did.
 * `plugin` is absent for Docket's own.
 */
export type ActionGroup = { scope: ExampleSender; plugin?: string; actions: AnyAction[] }

/**
 * Finds every action. Adapters make theirs in hooks, so each scope has to be rendered to
 * learn what it offers.
 */
export function ActionFinder({ children }: { children: (groups: ActionGroup[]) => ReactNode }) {
  const [scopes] = useState(allScopes)
  const [offers, setOffers] = useState<ReadonlyMap<ExampleSender, AnyAction[]>>(new Map())
  if (offers.size === scopes.length) return children(groupByOrigin(scopes, offers))

  return (
    <>
      <Skeleton lines={6} />
      <div hidden>
        {scopes.map((scope, index) => {
          const report = (actions: AnyAction[]) => setOffers((known) => new Map(known).set(scope, actions))
          return (
            !offers.has(scope) && (
              <ErrorBoundary key={index} fallback={() => <Report actions={[]} report={report} />}>
                <ExampleScope scope={scope}>
                  <Offered report={report} />
                </ExampleScope>
              </ErrorBoundary>
            )
          )
        })}
      </div>
    </>
  )
}

type ReportProps = { actions: AnyAction[]; report(actions: AnyAction[]): void }

function Offered({ report }: Pick<ReportProps, 'report'>) {
  return <Report actions={useActions()} report={report} />
}

function Report({ actions, report }: ReportProps) {
  useEffect(() => report(actions), [actions, report])
  return null
}

/** Plugins come first, since their authors are the gallery's likeliest visitors. */
function groupByOrigin(
  scopes: ExampleSender[],
  offers: ReadonlyMap<ExampleSender, AnyAction[]>,
): ActionGroup[] {
  const seen = new Set<string>()
  const groups = scopes.flatMap((scope) => {
    const fresh = (offers.get(scope) ?? []).filter(({ key }) => !seen.has(key) && seen.add(key))
    return [...new Set(fresh.map(pluginNameOf))].map((plugin) => ({
      scope,
      plugin,
      actions: fresh.filter((action) => pluginNameOf(action) === plugin),
    }))
  })
  return groups.sort((a, b) => Number(!a.plugin) - Number(!b.plugin))
}
