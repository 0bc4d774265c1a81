// How the benchmark's site uses its variables. A case has:
//   site(read, id)        the expression for the text that the page with the number `id` shows
//   layout(markup)        what the layout gets of the markup with a guard and a flag
//   atStart               the values that it is served with
//   isRight(text, index)  whether a served page shows those

export const BUILT = { SITE: 'from-the-build', TRACKER: 'built-tracker', BETA: 'false' }

const showing = (step) => ({
  site: (read, id) => `(${id} % ${step} === 0 ? ${read} : 'A post')`,
  layout: () => '',
  atStart: { SITE: 'from-the-start' },
  isRight: (text, index) =>
    !text.includes(BUILT.SITE) && text.includes(index % step ? 'A post' : '>from-the-start</h1>'),
})

export const CASES = {
  /** Ten pages, spread over the site, show a variable. */
  few: (pages) => showing(Math.ceil(pages / 10)),
  /** The start turns the guard off and the flag on. */
  layout: () => ({
    site: () => "'A post'",
    layout: (markup) => markup,
    atStart: { TRACKER: '', BETA: 'true' },
    isRight: (text) => !text.includes('/pixel') && />In beta<\/aside>/.test(text),
  }),
  every: () => showing(1),
}

export const inJsx = (env) =>
  `{${env}TRACKER && <img src={'https://tracker.invalid/pixel?id=' + ${env}TRACKER} alt="" />}{${env}BETA === 'true' && <aside>In beta</aside>}`

export const inVue = (tracker, isBeta) =>
  `<img v-if="${tracker}" :src="'https://tracker.invalid/pixel?id=' + ${tracker}" alt=""><aside v-if="${isBeta}">In beta</aside>`
