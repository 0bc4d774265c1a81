<script>
import { env } from '$env/dynamic/public'
import { PUBLIC_APP_TITLE } from '$env/static/public'
</script>

<h1 data-value="PUBLIC_APP_TITLE">{PUBLIC_APP_TITLE}</h1>
<p>Environment: <b data-value="VITE_ENV_NAME">{import.meta.env.VITE_ENV_NAME}</b></p>
<p>API: <a href={env.PUBLIC_API_URL} rel="external" data-value="PUBLIC_API_URL">{env.PUBLIC_API_URL}</a></p>
