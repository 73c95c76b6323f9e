import { type ReactNode, useEffect, useState } from 'react'
import { pluginNameOf } from '../../actions/plugged/guardAction'
import type { AnyAction } from '../../actions/types'
import { useActions } from '../../actions/useActions'
import { ExampleScope } from '../../testing/ExampleScope'
import { allScopes, type Scope } from '../../testing/scopes'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Skeleton } from '../../ui/Skeleton'

/** Actions of one origin that one made-up sender is the first to offer. `plugin` is absent for Docket's own. */
export type Shelf = { scope: Scope; plugin?: string; actions: AnyAction[] }

/** Finds every action. Adapters make theirs in hooks, so each scope has to be rendered to learn what it offers. */
export function Catalogue({ children }: { children: (shelves: Shelf[]) => ReactNode }) {
  const [scopes] = useState(allScopes)
  const [offers, setOffers] = useState<ReadonlyMap<Scope, AnyAction[]>>(new Map())
  if (offers.size === scopes.length) return children(shelve(scopes, offers))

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
function shelve(scopes: Scope[], offers: ReadonlyMap<Scope, AnyAction[]>): Shelf[] {
  const seen = new Set<string>()
  const shelves = scopes.flatMap((scope) => {
    const fresh = (offers.get(scope) ?? []).filter(({ key }) => !seen.has(key) && seen.add(key))
    return [...new Set(fresh.map(pluginNameOf))].map((plugin) => ({
      scope,
      plugin,
      actions: fresh.filter((action) => pluginNameOf(action) === plugin),
    }))
  })
  return shelves.sort((a, b) => Number(!a.plugin) - Number(!b.plugin))
}
