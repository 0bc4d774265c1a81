/** One map from the `later` edit back through the `earlier` one, which may be given as JSON. */
export async function joinMaps(later: object, earlier?: object | string | null): Promise<object> {
  if (!earlier) return { ...later }
  const { default: remapping } = await import('@jridgewell/remapping')
  return { ...remapping([later, earlier] as Parameters<typeof remapping>[0], () => null) }
}
