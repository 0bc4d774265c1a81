/** `Name: value`, in ASCII; undefined for any other text. */
export function splitHeader(text: string): [name: string, value: string] | undefined {
  const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:([\t -~]*)$/.exec(text) ?? []
  return name && value !== undefined ? [name, value.trim()] : undefined
}

/** Whether a header tells which bytes are sent, and how. */
export function isFramingHeader(name: string): boolean {
  return /^(etag|connection|transfer-encoding|content-(length|encoding|range))$/i.test(name)
}
