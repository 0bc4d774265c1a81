version: "0.1.0"
variables:
  APP_TITLE:
    tier: public
    type: string
    description: The heading and the tab's title
  API_URL:
    tier: public
    type: url
    description: Where the backend lives
  ENV_NAME:
    tier: public
    type: enum
    values: [development, staging, production]
    description: Names the deployment and colours the page
  ANALYTICS_KEY:
    tier: sensitive
    type: string
    description: Turns analytics on; kept out of the page's source
