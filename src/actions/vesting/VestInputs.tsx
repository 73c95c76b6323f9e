import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { AddressInput } from '../../ui/inputs/AddressInput'
import { SafeText } from '../../ui/SafeText'
import type { Vest } from './vests'
import type { LiveProps } from '../lookups/withLive'
import { useActionForm } from '../../actionBase/useActionForm'

/** Names a vesting contract, and says whose it is. */
export function VestInputs({ live, ...props }: LiveProps<{ vest: string }, Vest>) {
  const { field, text } = useActionForm(props)
  return (
    <>
      <AddressInput {...field('vest')} />
      {live && (
        <>
          <Fact label={text('title')}>
            <SafeText>{live.title}</SafeText>
          </Fact>
          <Fact label={text('recipient')}>
            <Address address={live.recipient} />
          </Fact>
        </>
      )}
    </>
  )
}
