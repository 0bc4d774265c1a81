<script>
let { data } = $props()
</script>

<h1>About</h1>
<p>A server <code>load</code> gave these while the site was built.</p>
<ul>
  <li data-value="PUBLIC_APP_TITLE">{data.title}</li>
  <li data-value="PUBLIC_API_URL">{data.api}</li>
  <li data-value="VITE_ENV_NAME">{data.envName}</li>
</ul>
