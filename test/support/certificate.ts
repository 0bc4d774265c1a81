import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempDir } from './files.ts'
import { runOk } from './processes.ts'

/** A self-signed certificate for 127.0.0.1. */
export async function makeCertificate() {
  const cwd = tempDir()
  const args =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem'
  await runOk('openssl', args.split(' '), { cwd })
  const [certFile, keyFile] = [join(cwd, 'cert.pem'), join(cwd, 'key.pem')]
  return { certFile, keyFile, cert: readFileSync(certFile), key: readFileSync(keyFile) }
}
