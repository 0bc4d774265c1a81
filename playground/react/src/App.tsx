import { Deployment } from './Deployment.tsx'
import { Todos } from './Todos.tsx'

export function App() {
  return (
    <div className="page" data-env={import.meta.env.VITE_ENV_NAME}>
      <main>
        <header>
          <h1 data-testid="title">{import.meta.env.VITE_APP_TITLE}</h1>
          <span className="badge" data-testid="env-name">
            {import.meta.env.VITE_ENV_NAME}
          </span>
        </header>
        <Todos />
        <Deployment />
      </main>
    </div>
  )
}
