version: "0.1.0"
variables:
  API_URL:
    tier: public
    type: url
    description: Where the backend lives
  ENV_NAME:
    tier: public
    type: enum
    values: [development, staging, production]
    description: Names the deployment
  FEATURE_FLAGS:
    tier: public
    type: csv
    default: ""
    description: The features that are on; open pages follow a change
    example: new-checkout,live-chat
  ANALYTICS_KEY:
    tier: sensitive
    type: string
    description: Turns analytics on; kept out of the page's source
