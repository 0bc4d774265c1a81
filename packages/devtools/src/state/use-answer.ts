import { useEffect, useState } from 'preact/hooks'

interface Answer<Value> {
  value?: Value
  error?: string
}

/**
 * The answer to `ask`, asked again whenever `question` changes. It is empty until then, so an
 * answer to an earlier question is never shown.
 */
export function useAnswer<Value>(
  question: unknown[],
  ask: () => Promise<Value> | undefined,
  delay = 0,
): Answer<Value> {
  const key = JSON.stringify(question)
  const [latest, setLatest] = useState<Answer<Value> & { key: string }>()
  useEffect(() => {
    let current = true
    const timer = setTimeout(() => {
      ask()?.then(
        (value) => current && setLatest({ key, value }),
        (error) => current && setLatest({ key, error: error.message }),
      )
    }, delay)
    return () => {
      current = false
      clearTimeout(timer)
    }
  }, [key])
  return latest?.key === key ? latest : {}
}
