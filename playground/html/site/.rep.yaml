version: "0.1.0"
variables:
  API_URL:
    tier: public
    type: url
    default: http://localhost:3000/api
  APP_TITLE:
    tier: public
    default: HTML playground
  ENV_NAME:
    tier: public
    type: enum
    values: [development, staging, production]
    default: development
