import { Content, Item, Root, Trigger } from '@radix-ui/react-dropdown-menu'
import type { MenuProps } from './MenuProps'

export default function OpenMenu({ label, items, className, children }: MenuProps) {
  return (
    // Not modal: a modal menu locks scrolling with an inline style sheet, which the page's
    // security policy refuses.
    <Root defaultOpen modal={false}>
      <Trigger className={className} aria-label={label}>
        {children}
      </Trigger>
      <Content className="menu" align="end" sideOffset={6} collisionPadding={8}>
        {items.map((item) => (
          <Item key={item.label} onSelect={item.onSelect}>
            {item.icon}
            {item.label}
          </Item>
        ))}
      </Content>
    </Root>
  )
}
