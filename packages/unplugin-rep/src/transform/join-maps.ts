/** Composes the source maps of several edits, given last edit first. Each may be given as JSON. */
export async function joinMaps(...given: (object | string | null | undefined)[]): Promise<object> {
  const maps = given.filter(Boolean)
  if (maps.length === 1) return { ...(maps[0] as object) }
  const { default: remapping } = await import('@jridgewell/remapping')
  return { ...remapping(maps as Parameters<typeof remapping>[0], () => null) }
}
