postMessage(import.meta.env.VITE_ENV_NAME)
