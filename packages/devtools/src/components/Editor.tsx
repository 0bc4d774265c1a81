import { useState } from 'preact/hooks'
import type { Entry, Overview } from '../protocol.ts'
import { call } from '../state/call.ts'
import { useAnswer } from '../state/use-answer.ts'
import { Icon, IconButton } from './Icon.tsx'
import { Message } from './Message.tsx'
import { MASK } from './VariableList.tsx'

const CHECK_DELAY_MS = 80

interface ControlProps {
  entry: Entry
  apply(value: string): void
}

function Switch({ entry, apply }: ControlProps) {
  const on = /^(true|1)$/i.test(entry.value ?? '')
  // An app that compares with '1' must keep getting digits.
  const [yes, no] = /^[01]$/.test(entry.value ?? '') ? ['1', '0'] : ['true', 'false']
  return (
    <label class="switch">
      <button
        type="button"
        id="value"
        role="switch"
        aria-label="Value"
        aria-checked={on}
        onClick={() => apply(on ? no : yes)}
      />
      <code>{entry.value ?? 'not set'}</code>
    </label>
  )
}

function Select({ entry, apply }: ControlProps) {
  const { value, choices = [] } = entry
  return (
    <div class="select">
      <select
        id="value"
        class="field"
        aria-label="Value"
        onChange={(event) => apply(event.currentTarget.value)}
      >
        {(value === undefined || !choices.includes(value)) && (
          <option selected disabled>
            {value ?? 'not set'}
          </option>
        )}
        {choices.map((choice) => (
          <option key={choice} value={choice} selected={choice === value}>
            {choice}
          </option>
        ))}
      </select>
      <Icon name="down" />
    </div>
  )
}

function TextField({ entry, apply, revision }: ControlProps & { revision: string }) {
  const { name, type } = entry
  const [draft, setDraft] = useState<string>()
  const [revealed, setRevealed] = useState(false)
  const secret = entry.tier === 'sensitive'
  const isSet = entry.source !== undefined
  const masked = secret && !revealed
  const shown = useAnswer([revealed, revision], () =>
    revealed && isSet ? call('reveal', { name }) : undefined,
  )
  const current = entry.value ?? shown.value?.value
  const changed = draft !== undefined && draft !== current
  const verdict = useAnswer(
    [draft, changed],
    () => (changed ? call('check', { name, value: draft }) : undefined),
    CHECK_DELAY_MS,
  )
  const problem = verdict.value?.problem ?? verdict.error ?? shown.error

  function submit() {
    if (changed && !verdict.value?.problem) apply(draft)
  }
  const field = {
    id: 'value',
    class: 'field',
    'aria-label': 'Value',
    'aria-invalid': Boolean(problem),
    'aria-describedby': 'verdict',
    autocomplete: 'off',
    spellcheck: false,
    value: draft ?? current ?? '',
    placeholder: !isSet ? (entry.example ?? 'not set') : masked ? MASK : 'empty',
    onInput: (event: Event) => setDraft((event.currentTarget as HTMLInputElement).value),
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Escape' && draft !== undefined) setDraft(undefined)
      else if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) submit()
      else return
      event.preventDefault()
    },
  }
  // An input would drop the line breaks of a value that has them.
  const multiline = !masked && (type === 'json' || current?.includes('\n'))

  return (
    <>
      <div class="controls">
        {multiline ? <textarea rows={4} {...field} /> : <input data-masked={masked} {...field} />}
        {secret && (
          <IconButton
            id="reveal"
            icon={revealed ? 'hide' : 'show'}
            label={revealed ? 'Hide value' : 'Reveal value'}
            onClick={() => setRevealed(!revealed)}
          />
        )}
        <button
          type="button"
          id="apply"
          class="button primary"
          aria-disabled={!changed || Boolean(verdict.value?.problem)}
          onClick={submit}
        >
          Apply
        </button>
      </div>
      <div id="verdict" role="status">
        {problem && <Message kind="invalid" text={problem} />}
        {verdict.value?.warning && <Message kind="warning" text={verdict.value.warning} />}
      </div>
    </>
  )
}

function describeOriginal({ source, value }: NonNullable<Entry['original']>): string {
  if (source === undefined) return 'Was not set'
  return value ? `Was ${value.slice(0, 200)} (${source})` : `Was from ${source}`
}

export function Editor(props: {
  entry: Entry
  revision: string
  accept(overview: Overview): void
}) {
  const { entry, revision, accept } = props
  const { name, original } = entry
  const [error, setError] = useState<string>()

  function send(request: Promise<Overview>) {
    setError(undefined)
    request.then(accept, ({ message }) => setError(message))
  }
  const apply = (value: string) => send(call('override', { name, value }))

  return (
    <>
      {entry.tier === 'public' && entry.type === 'boolean' ? (
        <Switch entry={entry} apply={apply} />
      ) : entry.choices ? (
        <Select entry={entry} apply={apply} />
      ) : (
        <TextField entry={entry} apply={apply} revision={revision} />
      )}
      <div role="status">{error && <Message kind="invalid" text={error} />}</div>
      {original && (
        <p class="original">
          <span>{describeOriginal(original)}</span>
          <button
            type="button"
            id="reset"
            class="button"
            onClick={() => send(call('reset', { name }))}
          >
            <Icon name="reset" />
            Reset
          </button>
        </p>
      )}
    </>
  )
}
