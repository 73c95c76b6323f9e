import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { useChain, useConnectionState } from '../../state/connection'
import { paths } from '../paths'
import './connectionBadge.css'

export function ConnectionBadge() {
  const { t } = useTranslation()
  const chain = useChain()
  const { status, endpoint, detail } = useConnectionState()
  const isTrouble = status === 'offline' || status === 'lagging'
  return (
    <div
      className="connection"
      data-connection={status}
      title={[endpoint, detail].filter(Boolean).join('\n')}
    >
      <Link to={paths.chain(chain.chainId)}>{chain.name}</Link>
      <span role="status">
        {t(`shell.connection.${status}`)}
        {isTrouble && detail && `: ${detail}`}
      </span>
      {isTrouble && (
        <Link className="way-on" to={paths.chain(chain.chainId)}>
          {t('chains.node.title')}
        </Link>
      )}
    </div>
  )
}
