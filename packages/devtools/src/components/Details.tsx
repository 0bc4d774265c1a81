import { useState } from 'preact/hooks'
import type { Entry, Overview, Place } from '../protocol.ts'
import { call } from '../state/call.ts'
import { plural, STATUS_LABELS, statusOf } from '../state/status.ts'
import { Editor } from './Editor.tsx'
import { Icon } from './Icon.tsx'
import { Message } from './Message.tsx'

function Places({ places }: { places: Place[] }) {
  const [error, setError] = useState<string>()
  function open(place: Place) {
    setError(undefined)
    call('open', place).catch(({ message }) => setError(message))
  }
  return (
    <>
      {places.map((place) => (
        <button
          key={JSON.stringify(place)}
          type="button"
          class="place"
          title="Open in your editor"
          onClick={() => open(place)}
        >
          <Icon name="file" />
          <span>
            {place.file}
            <small>
              :{place.line}:{place.column}
            </small>
          </span>
          {place.whole && <span class="tag">whole object</span>}
          <Icon name="open" />
        </button>
      ))}
      <div role="status">{error && <Message kind="invalid" text={error} />}</div>
    </>
  )
}

function Reads({ reads }: { reads: Place[] }) {
  return (
    <section>
      <h3>{reads.length > 0 ? `Read in ${plural(reads.length, 'place')}` : 'Reads'}</h3>
      {reads.length === 0 && <p class="note">None was found in the source.</p>}
      <Places places={reads} />
    </section>
  )
}

function Frozen({ uses }: { uses: NonNullable<Entry['frozen']> }) {
  return (
    <section>
      <h3>Frozen in {plural(uses.length, 'place')}</h3>
      {[...new Set(uses.map(({ text }) => text))].map((text) => (
        <div key={text}>
          <Places places={uses.flatMap((use) => (use.text === text ? use.place : []))} />
          <Message kind="frozen" text={text} />
        </div>
      ))}
    </section>
  )
}

export function Details(props: {
  entry: Entry
  revision: string
  accept(overview: Overview): void
}) {
  const { entry } = props
  const status = statusOf(entry)
  return (
    <section class="details" aria-label={entry.envName}>
      <header>
        <h2>{entry.envName}</h2>
        {entry.description && <p>{entry.description}</p>}
        <div class="tags">
          <span class={`tag ${status}`}>{STATUS_LABELS[status]}</span>
          {[entry.tier, entry.type, entry.required ? 'required' : 'optional', ...entry.rules]
            .filter((text) => text !== status)
            .map((text) => (
              <span key={text} class="tag">
                {text}
              </span>
            ))}
        </div>
      </header>
      <section>
        <h3>
          Value
          {entry.source && !entry.original && <small>from {entry.source}</small>}
          {entry.original && <small class="overridden">overridden</small>}
        </h3>
        {entry.locked ? <Message kind="lock" text={entry.locked} /> : <Editor {...props} />}
        {entry.problems.map((text) => (
          <Message key={text} kind="invalid" text={text} />
        ))}
        {entry.warnings.map((text) => (
          <Message key={text} kind="warning" text={text} />
        ))}
      </section>
      {entry.frozen && <Frozen uses={entry.frozen} />}
      {entry.type !== 'frozen' && <Reads reads={entry.reads} />}
    </section>
  )
}
