import { useEffect, useRef } from 'react'
import { stringifyJson } from '../../core/cosmos/json'
import { useDisplay } from '../../ui/DisplayContext'

/** Calls `onChange` when the sender's balances change, which is what most often changes a simulation's result. */
export function useHoldingsChange(onChange: () => void): void {
  const holdings = useDisplay().useHoldings()
  const text = holdings && stringifyJson(holdings)
  const last = useRef(text)
  useEffect(() => {
    if (text === undefined) return
    if (last.current !== undefined && last.current !== text) onChange()
    last.current = text
  }, [text, onChange])
}
