version: "0.1.0"
variables:
  APP_TITLE:
    tier: public
    type: string
    default: Todos
    description: The heading and the tab's title
  API_URL:
    tier: public
    type: url
    default: http://localhost:3000/api
    description: Where the backend lives
  ENV_NAME:
    tier: public
    type: enum
    values: [development, staging, production]
    default: development
    description: Names the deployment and colours the page
  MAX_TODOS:
    tier: public
    type: number
    default: "8"
    description: How many todos the list may hold
  SHOW_PROGRESS:
    tier: public
    type: boolean
    default: "true"
    description: Shows the progress bar
  ANALYTICS_KEY:
    tier: sensitive
    type: string
    description: Turns analytics on; kept out of the page's source
