import { type RefObject, useContext, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { AnyAction } from '../../actionBase/types'
import { ExampleScope } from '../../testing/ExampleScope'
import { withAnswers } from '../../testing/scopes'
import { Skeleton } from '../../ui/Skeleton'
import { PluginStateContext } from '../plugins/pluginContexts'
import { PageTitle } from '../shell/PageTitle'
import { Shell } from '../shell/Shell'
import { ActionFinder, type ActionGroup } from './ActionFinder'
import { ActionExample } from './ActionExample'
import './gallery.css'

/** Shows every action from its examples, with no node. */
export default function GalleryPage() {
  const { t } = useTranslation()
  const { plugins } = useContext(PluginStateContext)
  const [search, setSearch] = useState('')
  const words = useDeferredValue(search).toLowerCase().split(/\s+/)
  const matches = ({ key, label, description, keywords = [] }: AnyAction) =>
    words.every((word) => [key, label, description, ...keywords].join(' ').toLowerCase().includes(word))

  return (
    <Shell>
      <div className="stack">
        <div className="stack tight">
          <PageTitle>{t('gallery.title')}</PageTitle>
          <p className="muted">{t('gallery.intro')}</p>
          <input
            type="search"
            aria-label={t('gallery.search')}
            placeholder={t('gallery.search')}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        </div>
        <ActionFinder key={plugins.length}>
          {(groups) => (
            <>
              <ActionGroups groups={groups} matches={matches} />
              {!groups.some(({ actions }) => actions.some(matches)) && (
                <p className="empty">{t('gallery.noMatch')}</p>
              )}
            </>
          )}
        </ActionFinder>
      </div>
    </Shell>
  )
}

type Search = { matches(action: AnyAction): boolean }

function ActionGroups({ groups, matches }: Search & { groups: ActionGroup[] }) {
  const holder = useRef<HTMLDivElement>(null)
  const all = groups.flatMap(({ actions }) => actions)
  const drawn = new Set(all.slice(0, useFewAtATime(all.length, holder)))
  return (
    <>
      <div ref={holder} className="stack">
        {groups.map((group, index) => (
          <ActionGroupView
            key={index}
            {...group}
            actions={group.actions.filter((one) => drawn.has(one))}
            matches={matches}
          />
        ))}
      </div>
      {drawn.size < all.length && <Skeleton />}
    </>
  )
}

function ActionGroupView({ scope, plugin, actions, matches }: ActionGroup & Search) {
  const answers = useContext(PluginStateContext).plugins.find(({ name }) => name === plugin)?.exampleAnswers
  const answering = useMemo(() => withAnswers(scope, answers), [scope, answers])
  return (
    <ExampleScope scope={answering}>
      {actions.map((action) => (
        // Hidden and not removed, so that a search loses nothing that was typed into a form.
        <div key={action.key} hidden={!matches(action)}>
          <ActionExample actionKey={action.key} plugin={plugin} />
        </div>
      ))}
    </ExampleScope>
  )
}

const AT_ONCE = 6
const LOOK_MS = 30
/** One example that never loads must not hold back the rest. */
const LONGEST_WAIT_MS = 3_000

/**
 * How many of `total` items to draw in `holder`, growing by a few whenever those have loaded.
 * React restarts a suspended render at every update, so on a slow device a hundred forms that
 * load together would never appear.
 */
function useFewAtATime(total: number, holder: RefObject<HTMLElement>): number {
  const [count, setCount] = useState(AT_ONCE)
  useEffect(() => {
    if (count >= total) return
    const deadline = Date.now() + LONGEST_WAIT_MS
    const timer = setInterval(() => {
      if (Date.now() > deadline || !holder.current?.querySelector('[aria-busy=true]'))
        setCount(count + AT_ONCE)
    }, LOOK_MS)
    return () => clearInterval(timer)
  }, [count, total, holder])
  return count
}
