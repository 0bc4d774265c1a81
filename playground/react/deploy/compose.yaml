# One image, run twice.
services:
  staging:
    image: todos
    build:
      context: ../../..
      dockerfile: playground/react/deploy/Dockerfile
    env_file: staging.env
    ports: ["8081:8080"]
    read_only: true
  production:
    image: todos
    pull_policy: never
    depends_on: [staging]
    env_file: production.env
    ports: ["8082:8080"]
    read_only: true
