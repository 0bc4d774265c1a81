import { API_URL } from 'astro:env/client'
import { useEffect, useState } from 'react'

export default function Status({ title, pageSize, beta }) {
  const [settings, setSettings] = useState()
  useEffect(() => setSettings(JSON.stringify({ pageSize, beta })), [pageSize, beta])
  const name = import.meta.env.PUBLIC_ENV_NAME
  return (
    <section data-hydrated={settings}>
      <h2 data-value="PUBLIC_APP_TITLE">{title}</h2>
      <p>
        Environment:{' '}
        <b title={name} data-value="PUBLIC_ENV_NAME">
          {name}
        </b>
      </p>
      <a href={API_URL} data-value="API_URL">
        {API_URL}
      </a>
      <p>Rows on a page: {pageSize}</p>
      <code>{settings}</code>
    </section>
  )
}
