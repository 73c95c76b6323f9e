import type { ReactNode } from 'react'

type MenuItem = { label: string; icon?: ReactNode; onSelect(): void }

/** `label` names the button, and `children` are what it shows. */
export type MenuProps = { label: string; items: MenuItem[]; className?: string; children: ReactNode }
