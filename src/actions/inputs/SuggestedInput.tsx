import { useId } from 'react'
import { revealInvisible } from '../../core/cosmos/invisible'
import { CleanedInput } from '../../ui/inputs/CleanedInput'
import type { InputProps } from '../../ui/inputs/useInput'
import type { Validator } from '../../ui/validators'

type Props = InputProps & { suggestions?: { value: string; note?: string }[]; check: Validator }

/** A short value that is typed, or picked from what the chain has now. */
export function SuggestedInput({ suggestions = [], ...props }: Props) {
  // Some DOM implementations look a list up by a selector, in which React's colons are not valid.
  const listId = useId().replaceAll(':', '')
  return (
    <CleanedInput
      {...props}
      clean={(text) => text.trim()}
      box={{ list: listId }}
      after={
        <datalist id={listId}>
          {suggestions.map(({ value, note }) => (
            <option key={value} value={value} label={note && revealInvisible(note)} />
          ))}
        </datalist>
      }
    />
  )
}
