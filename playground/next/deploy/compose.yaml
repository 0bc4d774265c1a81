# The injector in front of a separate Next.js service. Both run the one image and must be given
# the same values, since Next renders with them and the injector hands them to the browser.
x-values: &values
  NEXT_PUBLIC_APP_TITLE: Staging
  NEXT_PUBLIC_API_URL: https://api.staging.example
  NEXT_PUBLIC_ENV_NAME: staging

services:
  next:
    image: next-app
    build:
      context: ../../..
      dockerfile: playground/next/deploy/Dockerfile
    entrypoint: [node, server.js]
    environment:
      <<: *values
      # Says that an injector stands in front, though it did not start this server.
      REP_INJECTOR: "1"
      HOSTNAME: 0.0.0.0
      PORT: "3000"
    healthcheck: { disable: true }
    read_only: true
  injector:
    image: next-app
    pull_policy: never
    depends_on: [next]
    command: [--upstream, "next:3000"]
    environment: *values
    ports: ["8080:8080"]
    read_only: true
