# The standalone server, run by the injector.
# From the repository's root: docker build -f playground/next/deploy/Dockerfile -t next-app .
FROM node:22-slim AS build
WORKDIR /src
COPY . .
RUN npm run setup
WORKDIR /src/playground/next
RUN npm run build && cp node_modules/rep-injector/dist/rep-injector.mjs .next/standalone/

FROM node:22-slim
WORKDIR /app
COPY --from=build /src/playground/next/.next/standalone ./
USER node
EXPOSE 8080
HEALTHCHECK CMD ["node", "--", "rep-injector.mjs", "healthcheck"]
ENTRYPOINT ["node", "--max-semi-space-size=4", "--", "rep-injector.mjs"]
CMD ["--", "node", "server.js"]
