import { ImageDown } from 'lucide-react'
import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { Identicon } from '../../ui/Identicon'
import { webUrl } from '../../ui/webUrl'

const requested = new Set<string>()

/** Loading a picture tells its host who is reading, so the reader decides, once a visit. */
export function DaoPicture({ address, image }: { address: string; image?: string }) {
  const { t } = useTranslation()
  const url = webUrl(image)
  const [, setState] = useState(0)
  const change = (edit: () => void) => () => {
    edit()
    setState((count) => count + 1)
  }
  if (url && requested.has(url.href)) {
    return (
      <img
        className="dao-picture"
        src={url.href}
        alt=""
        referrerPolicy="no-referrer"
        onError={change(() => requested.delete(url.href))}
      />
    )
  }
  const label = url && t('ui.loadImage', { host: url.host })
  return (
    <span className="dao-picture">
      <Identicon address={address} />
      {url && (
        <button
          type="button"
          className="icon"
          aria-label={label}
          title={label}
          onClick={change(() => requested.add(url.href))}
        >
          <ImageDown />
        </button>
      )}
    </span>
  )
}
