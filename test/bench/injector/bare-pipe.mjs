import { Agent, createServer, request } from 'node:http'

const upstream = {
  host: '127.0.0.1',
  port: Number(process.env.UPSTREAM_PORT),
  agent: new Agent({ keepAlive: true }),
}

createServer((req, res) => {
  const outgoing = request(
    { ...upstream, method: req.method, path: req.url, headers: req.headers },
    (answer) => {
      answer.pipe(res.writeHead(answer.statusCode, answer.headers))
    },
  )
  req.pipe(outgoing.on('error', () => res.destroy()))
}).listen(Number(process.argv[2]), '127.0.0.1')
