function element(tag, id, ...children) {
  const made = document.createElement(tag)
  made.dataset.testid = id
  made.append(...children)
  return made
}

export function status({ title, apiUrl }) {
  const link = element('a', 'api-link', element('code', 'api-url', apiUrl))
  link.href = apiUrl
  const envName = element('strong', 'env-name', import.meta.env.STORYBOOK_ENV_NAME)
  return element('main', 'status', element('h1', 'title', title), envName, ' calls ', link)
}
