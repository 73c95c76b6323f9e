import { useSearchParams } from 'react-router'

/** A parameter of the page's URL, so that Back and a shared link keep the reader's place. Empty where it is absent. */
export function useUrlParam(name: string): [string, (value: string) => void] {
  const [params, setParams] = useSearchParams()
  function set(value: string) {
    const next = new URLSearchParams(params)
    if (value === '') next.delete(name)
    else next.set(name, value)
    setParams(next, { replace: true })
  }
  return [params.get(name) ?? '', set]
}
