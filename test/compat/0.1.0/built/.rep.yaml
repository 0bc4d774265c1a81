version: "0.1.0"
variables:
  OLD:
    tier: server
    type: json
    deprecated: true
    deprecated_message: "Unset it."
  RETRIES:
    tier: public
    type: number
    format: integer
    default: "3"
    min: 1
    max: 9
    guardrails: false
  TITLE:
    tier: public
    type: enum
    default: "One"
    values:
      - "One"
      - "Two"
  TOKEN:
    tier: sensitive
    type: string
    pattern: "t.+"
  URL:
    tier: public
    type: url
    required: true
    description: "The backend"
    example: "https://a.example"
settings:
  allowed_origins:
    - "https://b.example"
  hot_reload: true
  hot_reload_mode: poll
  hot_reload_poll_interval: "1m"
  prefixes:
    - "APP_"
    - "VITE_"
  session_key_max_rate: 20
  session_key_ttl: "10s"
  strict_guardrails: true
