import { chainToName, remoteGap, type Unreached } from '../../core/remote/Unreached'
import { gapPhrase } from '../../core/review/reviewText'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { PhraseText } from '../review/PhraseText'
import NameChain from './NameChain'

/** Says why another chain was not read, and offers to name its node where that can help. */
export default function UnreachedNotice({ unreached }: { unreached: Unreached }) {
  const gap = remoteGap(unreached)
  const chainId = chainToName(gap)
  return (
    <Notice tone="warning">
      <div className="stack tight" data-gap={gap.code}>
        <div>
          <PhraseText {...gapPhrase(gap)} />
          {gap.reason && (
            <span className="simulation-reason">
              <SafeText>{gap.reason}</SafeText>
            </span>
          )}
        </div>
        {chainId && <NameChain chainId={chainId} />}
      </div>
    </Notice>
  )
}
