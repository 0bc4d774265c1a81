export const environment = {
  production: true,
  title: 'The built shop',
  apiUrl: 'https://api.built.example',
  search: { pageSize: 20, fuzzy: false },
}
