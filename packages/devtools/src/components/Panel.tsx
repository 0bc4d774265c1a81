import type { ComponentChildren } from 'preact'
import { useState } from 'preact/hooks'
import type { Overview } from '../protocol.ts'
import { call } from '../state/call.ts'
import { plural } from '../state/status.ts'
import { useStored } from '../state/use-stored.ts'
import { Choice } from './Choice.tsx'
import { ExportView } from './ExportView.tsx'
import { Grip } from './Grip.tsx'
import { Icon, IconButton } from './Icon.tsx'
import { Message } from './Message.tsx'
import { VariablesView } from './VariablesView.tsx'

interface Props {
  overview: Overview | undefined
  failure: string | undefined
  accept(overview: Overview): void
  close(): void
  /** More buttons for the header. */
  children: ComponentChildren
}

export function Panel({ overview, failure, accept, close, children }: Props) {
  const [view, setView] = useStored<'variables' | 'export'>('view', 'variables')
  const [height, setHeight] = useStored('height', 520, 'localStorage')
  const [resetError, setResetError] = useState<string>()
  const entries = overview?.entries ?? []
  const overrides = entries.filter(({ original }) => original).length
  const problems = entries.filter(({ problems }) => problems.length > 0).length
  const frozen = entries.filter((entry) => entry.frozen).length
  const error = failure ?? resetError

  function resetAll() {
    setResetError(undefined)
    call('reset', {}).then(accept, ({ message }) => setResetError(message))
  }

  return (
    <section
      class="panel"
      role="dialog"
      aria-label="Run-time variables"
      tabIndex={-1}
      style={{ height }}
      onKeyDown={(event) => event.key === 'Escape' && !event.defaultPrevented && close()}
    >
      <header class="bar">
        <span class="brand">
          <Icon name="logo" />
          <b>REP</b>
        </span>
        <Choice
          name="view"
          label="View"
          options={[
            ['variables', 'Variables'],
            ['export', 'Export'],
          ]}
          value={view}
          onChange={setView}
        />
        <span class="gap" />
        {overrides > 0 && (
          <button
            type="button"
            id="reset-all"
            aria-label={`Reset ${plural(overrides, 'override')}`}
            class="button overridden"
            onClick={resetAll}
          >
            <Icon name="reset" />
            <span class="wide">Reset {plural(overrides, 'override')}</span>
          </button>
        )}
        {children}
        <IconButton id="close" icon="close" label="Close" onClick={close} />
      </header>
      <div class="notices" role="status">
        {error && <Message kind="invalid" text={error} />}
        {overview?.notices.map((text) => (
          <Message key={text} kind="warning" text={text} />
        ))}
      </div>
      {!overview ? (
        <div class="gap" />
      ) : view === 'export' ? (
        <ExportView overview={overview} />
      ) : (
        <VariablesView overview={overview} accept={accept} />
      )}
      <footer class="foot">
        {overview && (
          <span class="summary">
            <Icon name={problems > 0 ? 'invalid' : 'valid'} />
            {problems > 0
              ? `${plural(problems, 'variable')} would stop the container from starting`
              : `${plural(entries.length, 'variable')}, ${frozen > 0 ? `${frozen} frozen` : 'no problems'}`}
          </span>
        )}
        <span class="gap" />
        <span class="keys">
          {view === 'variables' && (
            <>
              <span>
                <kbd>↑</kbd>
                <kbd>↓</kbd> select
              </span>
              <span>
                <kbd>Enter</kbd> edit
              </span>
            </>
          )}
          <span>
            <kbd>Alt</kbd>
            <kbd>Shift</kbd>
            <kbd>E</kbd> toggle
          </span>
        </span>
      </footer>
      <Grip height={height} onChange={setHeight} />
    </section>
  )
}
