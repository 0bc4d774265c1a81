<script>
const env = import.meta.env
</script>

<h1 data-testid="title">{import.meta.env.VITE_APP_TITLE}</h1>
<p>
  The page calls
  <a data-testid="api-link" href={env.VITE_API_URL}><code data-testid="api-url">{env.VITE_API_URL}</code></a>.
</p>
<p>It runs in <strong data-testid="env-name">{env.VITE_ENV_NAME}</strong>.</p>
