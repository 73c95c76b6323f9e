import { Star } from 'lucide-react'
import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useChain } from '../../state/connection'
import { isSameDao, setFollowed, useFollowedDaos } from '../../state/history/followedDaos'
import { useDao } from './useDao'

export function FollowButton() {
  const { t } = useTranslation()
  const { address, name } = useDao()
  const dao = { chainId: useChain().chainId, address, name }
  const isFollowed = useFollowedDaos().some((other) => isSameDao(dao, other))
  const [isSaved, setSaved] = useState(true)
  return (
    <>
      <button
        type="button"
        className="follow"
        aria-pressed={isFollowed}
        title={t('dao.followHint')}
        onClick={() => setSaved(setFollowed(dao, !isFollowed))}
      >
        <Star />
        {t(isFollowed ? 'dao.following' : 'dao.follow')}
      </button>
      {!isSaved && (
        <span role="alert" className="input-error">
          {t('names.notSaved')}
        </span>
      )}
    </>
  )
}
