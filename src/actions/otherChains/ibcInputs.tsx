import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { CHANNEL_ID, CONNECTION_ID } from '../../core/chain/ibc'
import { Fact } from '../../ui/Fact'
import type { InputProps } from '../../ui/inputs/useInput'
import { SafeText } from '../../ui/SafeText'
import {
  channelChainIdSelector,
  connectionsSelector,
  transferChannelsSelector,
} from '../../state/chainModules'
import { SuggestedInput } from '../inputs/SuggestedInput'
import { useLocal } from '../lookups/useLocal'

/** A transfer channel, with the chain that it leads to. */
export function ChannelInput(props: InputProps) {
  const { t } = useTranslation()
  const channel = useWatch({ name: props.fieldName }) as string
  const known = useLocal(!props.disabled && transferChannelsSelector())
  const chainId = useLocal(CHANNEL_ID.test(channel) && channelChainIdSelector(channel))
  return (
    <>
      <SuggestedInput
        {...props}
        placeholder="channel-0"
        check={(id: string) => CHANNEL_ID.test(id) || t('chainActions.notAChannel')}
        hint={known?.isComplete === false ? t('node.someChannels') : props.hint}
        suggestions={known?.channels.map(({ id, name }) => ({ value: id, note: name }))}
      />
      {chainId && (
        <Fact label={t('chainActions.leadsTo')}>
          <SafeText>{chainId}</SafeText> <span className="muted">{t('chainActions.claimedChain')}</span>
        </Fact>
      )}
    </>
  )
}

export function ConnectionInput(props: InputProps) {
  const { t } = useTranslation()
  const connections = useLocal(!props.disabled && connectionsSelector())
  return (
    <SuggestedInput
      {...props}
      placeholder="connection-0"
      check={(id: string) => CONNECTION_ID.test(id) || t('chainActions.notAConnection')}
      suggestions={connections?.map((value) => ({ value }))}
    />
  )
}
