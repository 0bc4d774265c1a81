export const environment = {
  production: false,
  title: 'The shop in development',
  apiUrl: 'http://localhost:3000',
  search: { pageSize: 5, fuzzy: true },
}
