export default function About() {
  return (
    <section>
      <h2>About</h2>
      <p data-testid="about">
        Built once, and started as {process.env.NEXT_PUBLIC_ENV_NAME}. This page is static: it is
        rendered on its first request, and served from the cache after that.
      </p>
    </section>
  )
}
