import { type ComponentType, lazy, Suspense } from 'react'

/**
 * Loads a part lazily. A page needs these only once a rehearsal has begun, and cards should
 * not wait for their code.
 */
function later<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  const Part = lazy(async () => ({ default: await load() })) as unknown as ComponentType<Props>
  return function LazyPart(props: Props) {
    return (
      <Suspense>
        <Part {...props} />
      </Suspense>
    )
  }
}

export const LazyRehearsalNotice = later(async () => (await import('./RehearsalNotice')).RehearsalNotice)
export const LazyRehearsalSummary = later(async () => (await import('./RehearsalSummary')).RehearsalSummary)
export const LazyActionRehearsal = later(async () => (await import('./ActionRehearsal')).ActionRehearsal)
export const LazyFailureReason = later(async () => (await import('./FailureReason')).FailureReason)
export const LazyAbroadSummary = later(async () => (await import('../abroad/AbroadSummary')).AbroadSummary)
export const LazyActionAbroad = later(async () => (await import('../abroad/ActionAbroad')).ActionAbroad)
