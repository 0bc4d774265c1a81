/** Where a start puts the app. Neither has a slash at its end, so the root is empty. */
export interface Paths {
  basePath: string
  assetUrl?: string
}

/** The names by which a list's slots take those. A list has them only if its build can follow. */
export const BASE_SLOT = 'REP_GATEWAY_BASE_PATH'
export const ASSETS_SLOT = 'REP_GATEWAY_ASSET_URL'

export const hasSlot = ({ slots }: { slots: [string, unknown][] }, name: string): boolean =>
  slots.some(([each]) => each === name)
