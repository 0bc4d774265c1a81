<script>
import { onMount } from 'svelte'
import { PUBLIC_APP_TITLE } from '$env/static/public'

let { children } = $props()
onMount(() => document.documentElement.setAttribute('data-hydrated', ''))
</script>

<svelte:head>
  <title>{PUBLIC_APP_TITLE}</title>
  <meta name="description" content={PUBLIC_APP_TITLE} data-value="PUBLIC_APP_TITLE">
</svelte:head>

<nav><a href="/">Home</a> <a href="/about">About</a></nav>
<main>{@render children()}</main>

<style>
  :global(body) { font: 1rem/1.5 system-ui, sans-serif; max-width: 40rem; margin: 2rem auto; }
</style>
