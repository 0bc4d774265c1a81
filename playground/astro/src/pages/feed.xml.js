const asText = (text = '') => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

export function GET() {
  const title = asText(import.meta.env.PUBLIC_APP_TITLE)
  return new Response(`<rss version="2.0"><channel><title>${title}</title></channel></rss>`)
}
