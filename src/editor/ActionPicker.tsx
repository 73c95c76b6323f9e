import { Command } from 'cmdk'
import { Plus } from 'lucide-react'
import { useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { ACTION_CATEGORIES, AdapterActionKey, type AnyAction, CoreActionKey } from '../actionBase/types'
import { useOfferedActions } from './useOfferedActions'

type Props = { actions: AnyAction[]; hasShortcuts: boolean; onPick(action: AnyAction): void }

/** What most proposals are made of. */
const COMMONEST: string[] = [
  CoreActionKey.Spend,
  AdapterActionKey.ManageMembers,
  AdapterActionKey.Mint,
  CoreActionKey.Execute,
]

/** A button that opens a searchable list of the actions on offer. */
export function ActionPicker({ actions, hasShortcuts, onPick }: Props) {
  const { t } = useTranslation()
  const [search, setSearch] = useState<string>()
  const button = useRef<HTMLButtonElement>(null)
  const open = search !== undefined
  const { offered, probes } = useOfferedActions(actions)
  const found = offered.filter((action) => relevance(action, search ?? '') > 0)
  const shortcuts = hasShortcuts
    ? COMMONEST.flatMap((key) => offered.find((action) => action.key === key) ?? [])
    : []
  const groups = search?.trim()
    ? [{ heading: undefined, items: found.sort((a, b) => relevance(b, search) - relevance(a, search)) }]
    : ACTION_CATEGORIES.map((category) => ({
        heading: t(`editor.category.${category}`),
        items: found.filter((action) => (action.category ?? 'other') === category),
      }))

  function close() {
    setSearch(undefined)
    button.current?.focus()
  }

  return (
    <div className="picker">
      {probes}
      <div className="picker-buttons">
        <button
          ref={button}
          type="button"
          aria-expanded={open}
          onClick={() => setSearch(open ? undefined : '')}
        >
          {t('editor.add')}
        </button>
        {shortcuts.map((action) => (
          <button
            key={action.key}
            type="button"
            className="quiet"
            aria-label={t('editor.addOne', { action: action.label })}
            onClick={() => onPick(action)}
          >
            <Plus /> {action.label}
          </button>
        ))}
      </div>
      {open && (
        <Command
          label={t('editor.search')}
          shouldFilter={false}
          onKeyDown={({ key }) => key === 'Escape' && close()}
        >
          <Command.Input
            autoFocus
            placeholder={t('editor.search')}
            value={search}
            onValueChange={setSearch}
          />
          {found.length === 0 && <p role="status">{t('editor.noneFound')}</p>}
          <Command.List label={t('editor.actions')}>
            {groups
              .filter(({ items }) => items.length > 0)
              .map(({ heading, items }) => (
                <Command.Group key={heading ?? ''} heading={heading}>
                  {items.map((action) => (
                    <Command.Item
                      key={action.key}
                      value={action.key}
                      onSelect={() => {
                        close()
                        onPick(action)
                      }}
                    >
                      <action.Icon />
                      <strong>{action.label}</strong> <span className="muted">{action.description}</span>
                    </Command.Item>
                  ))}
                </Command.Group>
              ))}
          </Command.List>
        </Command>
      )}
    </div>
  )
}

/**
 * 0 unless every word is found. The whole label ranks first, then a keyword of one of the commonest actions,
 * then part of the label, and then the description and other keywords.
 */
function relevance({ key, label, description, keywords = [] }: AnyAction, search: string): number {
  const phrase = search.trim().toLowerCase()
  const hasAllWords = (text: string) => phrase.split(/\s+/).every((word) => text.toLowerCase().includes(word))
  if (label.toLowerCase() === phrase) return 4
  if (COMMONEST.includes(key) && keywords.some((word) => word.toLowerCase().startsWith(phrase))) return 3
  if (hasAllWords(label)) return 2
  return hasAllWords([label, description, ...keywords].join(' ')) ? 1 : 0
}
