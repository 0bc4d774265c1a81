// The injector's tag is plain JSON, so a page with no build step needs no library to read it.
const config = JSON.parse(document.getElementById('__rep__').textContent).public

document.querySelector('[data-testid=env-name]').textContent = config.ENV_NAME
