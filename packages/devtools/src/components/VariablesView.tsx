import type { Overview } from '../protocol.ts'
import { matches } from '../state/status.ts'
import { useStored } from '../state/use-stored.ts'
import { Details } from './Details.tsx'
import { Icon } from './Icon.tsx'
import { rowId, VariableList } from './VariableList.tsx'

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -8, PageDown: 8 }

export function VariablesView(props: { overview: Overview; accept(overview: Overview): void }) {
  const { entries, revision } = props.overview
  const [query, setQuery] = useStored('query', '')
  const [name, setName] = useStored('selected', '')
  const shown = entries.filter((entry) => matches(entry, query))
  const selected = shown.find((entry) => entry.envName === name) ?? shown[0]

  // The selection stays where the last search put it.
  function search(text: string) {
    if (query && selected) setName(selected.envName)
    setQuery(text)
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key]
    if (step && selected) {
      const index = Math.max(0, Math.min(shown.indexOf(selected) + step, shown.length - 1))
      setName(shown[index]?.envName ?? '')
    } else if (event.key === 'Enter') {
      const root = (event.currentTarget as Node).getRootNode() as ShadowRoot
      const control = root.getElementById('value')
      control?.focus()
      if (control instanceof HTMLInputElement) control.select()
    } else if (event.key === 'Escape' && query) search('')
    else return
    event.preventDefault()
  }

  return (
    <div class="variables">
      <div class="browse">
        <label class="search">
          <Icon name="search" />
          <input
            id="search"
            role="combobox"
            aria-label="Search"
            aria-expanded="true"
            aria-controls="list"
            aria-activedescendant={selected && rowId(selected)}
            placeholder="Search names, values and files"
            autocomplete="off"
            spellcheck={false}
            value={query}
            onInput={(event) => search(event.currentTarget.value)}
            onKeyDown={onKeyDown}
          />
          {query && (
            <small>
              {shown.length} of {entries.length}
            </small>
          )}
        </label>
        {selected ? (
          <VariableList
            entries={shown}
            selected={selected}
            select={setName}
            onKeyDown={onKeyDown}
          />
        ) : (
          <p class="empty">
            {entries.length > 0
              ? `Nothing matches “${query}”.`
              : 'No variables yet. Read one in your source, or declare it in .rep.yaml.'}
          </p>
        )}
      </div>
      {selected && (
        <Details
          key={selected.envName}
          entry={selected}
          revision={revision}
          accept={props.accept}
        />
      )}
    </div>
  )
}
