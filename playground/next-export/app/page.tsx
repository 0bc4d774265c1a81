import { Deployment } from './Deployment'
import { Features } from './Features'
import { Integrity } from './Integrity'

export default function Home() {
  return (
    <main>
      <h1>Acme Store</h1>
      <Integrity />
      <Features />
      <Deployment />
    </main>
  )
}
