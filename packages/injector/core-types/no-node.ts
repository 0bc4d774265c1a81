// @ts-expect-error If `process` is known here, a dependency's types have brought Node's into `core`.
void process
