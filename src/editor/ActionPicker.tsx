import { Command } from 'cmdk'
import { useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { ACTION_CATEGORIES, type AnyAction } from '../actions/types'
import { useOfferedActions } from './useOfferedActions'

type Props = { actions: AnyAction[]; onPick(action: AnyAction): void }

/** A button that opens a searchable list of the actions on offer. */
export function ActionPicker({ actions, onPick }: Props) {
  const { t } = useTranslation()
  const [search, setSearch] = useState<string>()
  const button = useRef<HTMLButtonElement>(null)
  const open = search !== undefined
  const { offered, probes } = useOfferedActions(actions)
  const found = offered.filter((action) => relevance(action, search ?? '') > 0)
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
      <button
        ref={button}
        type="button"
        aria-expanded={open}
        onClick={() => setSearch(open ? undefined : '')}
      >
        {t('editor.add')}
      </button>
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

/** 0 unless every word is found. A match in the label ranks above one in the description or keywords. */
function relevance({ label, description, keywords = [] }: AnyAction, search: string): number {
  const phrase = search.trim().toLowerCase()
  const hasAllWords = (text: string) => phrase.split(/\s+/).every((word) => text.toLowerCase().includes(word))
  if (label.toLowerCase() === phrase) return 3
  if (hasAllWords(label)) return 2
  return hasAllWords([label, description, ...keywords].join(' ')) ? 1 : 0
}
