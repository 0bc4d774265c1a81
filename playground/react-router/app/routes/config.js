export const loader = () => Response.json({ api: import.meta.env.VITE_API_URL })
