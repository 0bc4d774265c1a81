import { useRef, useState } from 'preact/hooks'
import type { ExportFormat, Overview } from '../protocol.ts'
import { call } from '../state/call.ts'
import { useAnswer } from '../state/use-answer.ts'
import { useStored } from '../state/use-stored.ts'
import { Choice } from './Choice.tsx'
import { Icon } from './Icon.tsx'
import { Message } from './Message.tsx'

const FORMATS: [ExportFormat, string][] = [
  ['env', '.env'],
  ['compose', 'Compose'],
  ['configmap', 'ConfigMap'],
]

function Line({ text }: { text: string }) {
  const [, key, rest] = /^(\s*[\w.-]+[=:])(.*)$/s.exec(text) ?? []
  if (key)
    return (
      <>
        <span class="key">{key}</span>
        {`${rest}\n`}
      </>
    )
  return <span class="comment">{`${text}\n`}</span>
}

async function copyText(text: string, shownIn: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    // A page on plain HTTP has no clipboard API.
    getSelection()?.selectAllChildren(shownIn)
    return document.execCommand('copy')
  }
}

export function ExportView({ overview }: { overview: Overview }) {
  const [format, setFormat] = useStored<ExportFormat>('format', 'env')
  const [sensitive, setSensitive] = useState(false)
  const [copy, setCopy] = useState<{ text: string; done: boolean }>()
  const code = useRef<HTMLPreElement>(null)
  const answer = useAnswer([format, sensitive, overview], () =>
    call('export', { format, sensitive }),
  )
  const text = answer.value?.text
  const outcome = copy?.text === text ? copy?.done : undefined

  async function onCopy() {
    if (text !== undefined && code.current)
      setCopy({ text, done: await copyText(text, code.current) })
  }

  return (
    <div class="export">
      <div class="controls">
        <Choice
          name="format"
          label="Format"
          options={FORMATS}
          value={format}
          onChange={setFormat}
        />
        {overview.entries.some(({ tier }) => tier === 'sensitive') && (
          <label class="switch">
            <button
              type="button"
              role="switch"
              aria-checked={sensitive}
              onClick={() => setSensitive(!sensitive)}
            />
            Include sensitive values
          </label>
        )}
        <span class="gap" />
        <button type="button" class="button primary" aria-live="polite" onClick={onCopy}>
          <Icon name={outcome ? 'done' : 'copy'} />
          {outcome ? 'Copied' : 'Copy'}
        </button>
      </div>
      {answer.error && <Message kind="invalid" text={answer.error} />}
      {outcome === false && (
        <Message kind="warning" text="The browser would not copy. Select the text and copy it." />
      )}
      <pre ref={code}>
        {text
          ?.trimEnd()
          .split('\n')
          .map((line, index) => (
            <Line key={index} text={line} />
          ))}
      </pre>
    </div>
  )
}
