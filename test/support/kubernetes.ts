import { parseAllDocuments } from 'yaml'

/** A file's resources, also by kind. It is read as YAML 1.1, as kubectl reads it. */
export function readResources(text: string) {
  const all = parseAllDocuments(text, { version: '1.1' }).map((document) => document.toJS())
  const byKind = Object.fromEntries(all.map((resource) => [resource.kind, resource]))
  const pod = byKind.Deployment.spec.template.spec
  return { ...byKind, all, pod, container: pod.containers[0] }
}
