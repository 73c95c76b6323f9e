import { minidenticon } from 'minidenticons'
import { memo } from 'react'

const SATURATION = 62
const LIGHTNESS = 52

/**
 * A small picture that is always the same for an address. It helps to tell addresses apart,
 * and proves nothing.
 */
export const Identicon = memo(function Identicon({ address }: { address: string }) {
  const picture = encodeURIComponent(minidenticon(address, SATURATION, LIGHTNESS))
  return (
    <span
      className="identicon"
      aria-hidden="true"
      style={{ backgroundImage: `url("data:image/svg+xml,${picture}")` }}
    />
  )
})
