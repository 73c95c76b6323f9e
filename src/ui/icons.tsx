import type { ComponentType } from 'react'

/** Makes an action's icon. It is decoration: the label beside it carries the meaning. */
export function emoji(symbol: string): ComponentType {
  return function Emoji() {
    return (
      <span className="emoji" aria-hidden="true">
        {symbol}
      </span>
    )
  }
}

export const BabyEmoji = emoji('🐣')
export const GearEmoji = emoji('⚙️')
export const HerbEmoji = emoji('🌿')
export const InfoEmoji = emoji('ℹ️')
export const KeyEmoji = emoji('🔑')
export const MoneyEmoji = emoji('💵')
export const PeopleEmoji = emoji('👥')
export const RobotEmoji = emoji('🤖')
export const SwordsEmoji = emoji('⚔️')
export const WhaleEmoji = emoji('🐋')
