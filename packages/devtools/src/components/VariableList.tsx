import { useLayoutEffect, useRef } from 'preact/hooks'
import type { Entry, Tier } from '../protocol.ts'
import { STATUS_LABELS, statusOf } from '../state/status.ts'
import { Icon } from './Icon.tsx'

const TIERS: [Tier, string][] = [
  ['public', 'in every page'],
  ['sensitive', 'encrypted, fetched on request'],
  ['server', 'never sent to the browser'],
]

export const MASK = '••••••••••••'

export const rowId = (entry: Entry) => `row-${entry.envName}`

function Value({ entry }: { entry: Entry }) {
  if (entry.source === undefined) return <i class="value">not set</i>
  if (entry.type === 'static' || entry.type === 'frozen') return <i class="value">built in</i>
  if (entry.tier === 'server') return <i class="value">on the server</i>
  if (entry.value === '') return <i class="value">empty</i>
  return <span class="value">{entry.value?.slice(0, 200) ?? MASK}</span>
}

function Row({ entry, selected, select }: { entry: Entry; selected: boolean; select(): void }) {
  const row = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    if (selected) row.current?.scrollIntoView({ block: 'nearest' })
  }, [selected])
  const status = statusOf(entry)
  return (
    // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the list holds the focus and takes the keys
    <div
      ref={row}
      id={rowId(entry)}
      class="row"
      role="option"
      aria-selected={selected}
      onClick={select}
    >
      <span role="img" aria-label={STATUS_LABELS[status]} title={STATUS_LABELS[status]}>
        <Icon name={status} />
      </span>
      <span class="name" title={entry.envName}>
        {entry.name}
      </span>
      <Value entry={entry} />
      <span class="type">{entry.type}</span>
      <span class="source">
        {entry.source && (
          <span class={entry.original ? 'tag overridden' : 'tag'} title={entry.source}>
            {entry.source}
          </span>
        )}
      </span>
    </div>
  )
}

interface Props {
  entries: Entry[]
  selected: Entry
  select(envName: string): void
  onKeyDown(event: KeyboardEvent): void
}

export function VariableList({ entries, selected, select, onKeyDown }: Props) {
  return (
    <div
      id="list"
      class="list"
      role="listbox"
      aria-label="Variables"
      aria-activedescendant={rowId(selected)}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {TIERS.map(([tier, meaning]) => {
        const members = entries.filter((entry) => entry.tier === tier)
        return (
          members.length > 0 && (
            // biome-ignore lint/a11y/useSemanticElements: a listbox groups its options by this role
            <div key={tier} role="group" aria-label={tier}>
              <div class="tier" aria-hidden="true">
                <b class={tier}>{tier}</b>
                {meaning}
              </div>
              {members.map((entry) => (
                <Row
                  key={entry.envName}
                  entry={entry}
                  selected={entry === selected}
                  select={() => select(entry.envName)}
                />
              ))}
            </div>
          )
        )
      })}
    </div>
  )
}
