/** One worker on one loopback port, writing nothing outside its prefix. */
export function nginxConfig(port, server, http = '') {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  return `daemon off; pid nginx.pid; worker_processes 1;
events { worker_connections 1024; }
http {
  access_log off;
  types { text/html html; text/javascript js; }
  ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
  ${http}
  server { listen 127.0.0.1:${port}; ${server} }
}`
}
