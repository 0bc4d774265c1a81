/** `steps/examine.ts` fills a page's `changed`. */
export const findChangedValues = async (
  ..._: unknown[]
): Promise<Map<string, Map<string, Set<string>>>> => new Map()
