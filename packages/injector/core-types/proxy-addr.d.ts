type IsTrusted = (address: string, hop: number) => boolean
declare const proxyAddress: {
  (request: object, isTrusted: IsTrusted): string
  compile(networks: string | string[]): IsTrusted
}
export default proxyAddress
