# Node, the injector and the app: no shell, no package manager, no node_modules.
# From the repository's root: docker build -f playground/react/deploy/Dockerfile -t todos .
FROM node:22-slim AS build
RUN npm install --global pnpm@10
WORKDIR /src
COPY . .
RUN pnpm install --frozen-lockfile --filter . --filter "./packages/*" --filter playground-react && pnpm run build
WORKDIR /src/playground/react
RUN npm run build && sh deploy/assemble-root.sh dist /image

FROM scratch
COPY --from=build /image /
USER 65532:65532
EXPOSE 8080
# Listen on $PORT, or on 8080.
ENV REP_GATEWAY_PORT=env
# Settings given as variables reach the health check too.
ENV REP_GATEWAY_STATIC_DIR=/app
HEALTHCHECK CMD ["/bin/node", "--", "/rep-injector.mjs", "healthcheck"]
# Without the `--`, Node would take --env-file for its own flag.
ENTRYPOINT ["/bin/node", "--max-semi-space-size=4", "--", "/rep-injector.mjs"]
