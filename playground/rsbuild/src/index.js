function show(id, text) {
  document.querySelector(`[data-testid="${id}"]`).textContent = text
}

show('api-url', import.meta.env.PUBLIC_API_URL)
show('env-name', process.env.PUBLIC_ENV_NAME)
