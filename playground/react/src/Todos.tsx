import { useState } from 'react'

const { VITE_MAX_TODOS, VITE_SHOW_PROGRESS } = import.meta.env
const maxTodos = Number(VITE_MAX_TODOS)
const showProgress = /^(true|1)$/i.test(VITE_SHOW_PROGRESS)

const FIRST_TODOS = [
  { id: 1, text: 'Build the app once', done: true },
  { id: 2, text: 'Start it as staging', done: false },
  { id: 3, text: 'Start the same build as production', done: false },
]

export function Todos() {
  const [todos, setTodos] = useState(FIRST_TODOS)
  const full = todos.length >= maxTodos
  const done = todos.filter((todo) => todo.done).length

  function add(form: FormData) {
    const text = String(form.get('text')).trim()
    const id = Math.max(0, ...todos.map((todo) => todo.id)) + 1
    if (text) setTodos([...todos, { id, text, done: false }])
  }

  function toggle(id: number) {
    setTodos(todos.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)))
  }

  return (
    <section className="card">
      <form action={add}>
        <input
          name="text"
          aria-label="New todo"
          placeholder={full ? 'The list is full' : 'What needs doing?'}
          autoComplete="off"
          disabled={full}
        />
        <button type="submit" disabled={full}>
          Add
        </button>
      </form>
      <ul>
        {todos.map((todo) => (
          <li key={todo.id}>
            <label>
              <input type="checkbox" checked={todo.done} onChange={() => toggle(todo.id)} />
              <span>{todo.text}</span>
            </label>
            <button
              type="button"
              aria-label={`Remove ${todo.text}`}
              onClick={() => setTodos(todos.filter((other) => other !== todo))}
            >
              ×
            </button>
          </li>
        ))}
      </ul>
      <footer>
        <span>{done} done</span>
        {showProgress && <progress data-testid="progress" value={done} max={todos.length} />}
        <span>
          {todos.length} of <span data-testid="max-todos">{maxTodos}</span> used
        </span>
      </footer>
    </section>
  )
}
