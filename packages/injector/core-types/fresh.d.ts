export default function fresh(request: object, response: object): boolean
