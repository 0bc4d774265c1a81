import { API_URL, PAGE_SIZE, PUBLIC_BETA } from 'astro:env/client'

export const GET = () => Response.json({ api: API_URL, pageSize: PAGE_SIZE, beta: PUBLIC_BETA })
