import { PUBLIC_API_URL, PUBLIC_APP_TITLE } from '$env/static/public'

export const load = () => ({
  title: PUBLIC_APP_TITLE,
  api: PUBLIC_API_URL,
  envName: import.meta.env.VITE_ENV_NAME,
})
