import { withRep } from 'unplugin-rep/next'

export default withRep({ output: 'export' })
