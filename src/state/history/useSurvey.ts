import { useEffect, useSyncExternalStore } from 'react'
import { useRecoilValue } from 'recoil'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { stringifyJson } from '../../core/cosmos/json'
import { connectionAtom } from '../connection'
import { browserCache } from './browserCache'
import { type Report, Survey, type SurveyState, type SurveyTools } from './Survey'

export type Surveyed<T> = SurveyState<T> & { reload(): void }

const byNode = new WeakMap<Rpc, Map<string, unknown>>()

/**
 * Makes a hook for what takes too many calls to be a `chainQuery`, which is kept fresh block by block. It never
 * suspends, and all its users share one answer for each value of the parameters, which must be plain data.
 */
export function defineSurvey<T, Params>(
  name: string,
  read: (tools: SurveyTools, params: Params, report: Report<T>) => Promise<T>,
) {
  return function useSurvey(params: Params): Surveyed<T> {
    const { chain, rpc, live } = useRecoilValue(connectionAtom)
    const key = `${name}/${stringifyJson(params)}`
    const survey = shared(
      rpc,
      key,
      () =>
        new Survey<T>((isAsked, report) =>
          read({ chain, rpc, cache: browserCache(chain), isAsked }, params, report),
        ),
    )
    useEffect(() => live.onChange(survey.outdate), [live, survey])
    return { ...useSyncExternalStore(survey.subscribe, survey.current), reload: survey.reload }
  }
}

function shared<T>(rpc: Rpc, key: string, make: () => Survey<T>): Survey<T> {
  const surveys = byNode.get(rpc) ?? new Map<string, unknown>()
  const survey = (surveys.get(key) as Survey<T> | undefined) ?? make()
  byNode.set(rpc, surveys.set(key, survey))
  return survey
}
