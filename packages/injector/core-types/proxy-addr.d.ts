declare const proxyAddress: { compile(network: string): unknown }
export default proxyAddress
