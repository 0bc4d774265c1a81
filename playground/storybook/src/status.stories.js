import { status } from './status.js'

export default { title: 'Status', render: status }

export const Current = {
  args: { title: import.meta.env.STORYBOOK_APP_TITLE, apiUrl: import.meta.env.STORYBOOK_API_URL },
}
