// A page that is not found, or that redirects, gives a file of a name that no build has.

export const NO_PAGE = 'zqnopage '

export const noPage = (location = ''): Record<string, string> => ({ [NO_PAGE + location]: '' })

/** The one of these names that stands for such an answer. */
export const noPageIn = (names: readonly string[]): string | undefined =>
  names.find((name) => name.startsWith(NO_PAGE))
