const MODES = {
  server: { ssr: true, prerender: ['/'] },
  static: { ssr: false, prerender: true },
}

export default MODES[process.env.RENDER ?? 'server']
