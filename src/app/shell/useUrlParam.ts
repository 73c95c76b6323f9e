import { useSearchParams } from 'react-router'

/**
 * A parameter of the page's URL, so that Back and a shared link keep the reader's place.
 * Empty where it is absent.
 */
export function useUrlParam(name: string): [string, (value: string) => void] {
  const [params, setParams] = useSearchParams()
  function set(value: string) {
    // `params` lags a render behind, and would undo a change made just before.
    const next = new URLSearchParams(location.hash.split('?')[1])
    if (value === '') next.delete(name)
    else next.set(name, value)
    setParams(next, { replace: true })
  }
  return [params.get(name) ?? '', set]
}
