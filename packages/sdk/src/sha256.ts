const rotate = (word: number, bits: number) => (word >>> bits) | (word << (32 - bits))
const fraction = (root: number) => ((root % 1) * 2 ** 32) | 0

function firstPrimes(count: number): number[] {
  const primes: number[] = []
  for (let candidate = 2; primes.length < count; candidate++) {
    if (primes.every((prime) => candidate % prime)) primes.push(candidate)
  }
  return primes
}

type State = [number, number, number, number, number, number, number, number]

/**
 * The base64 SHA-256 (FIPS 180-4) of `text` as UTF-8. WebCrypto cannot serve here: it is
 * asynchronous, and absent from pages on plain HTTP.
 */
export function sha256(text: string): string {
  const message = new TextEncoder().encode(text)
  const padded = new Uint8Array(Math.ceil((message.length + 9) / 64) * 64)
  padded.set(message)
  padded[message.length] = 0x80
  const view = new DataView(padded.buffer)
  view.setUint32(padded.length - 8, message.length / 2 ** 29)
  view.setUint32(padded.length - 4, message.length * 8)

  const primes = firstPrimes(64)
  const constants = primes.map((prime) => fraction(Math.cbrt(prime)))
  let hash = primes.slice(0, 8).map((prime) => fraction(Math.sqrt(prime)))
  const words = new Int32Array(64)
  const word = (index: number) => words[index] as number

  for (let block = 0; block < padded.length; block += 64) {
    let state = hash
    for (const [round, constant] of constants.entries()) {
      if (round < 16) words[round] = view.getInt32(block + round * 4)
      else {
        const [far, near] = [word(round - 15), word(round - 2)]
        words[round] =
          word(round - 16) +
          (rotate(far, 7) ^ rotate(far, 18) ^ (far >>> 3)) +
          word(round - 7) +
          (rotate(near, 17) ^ rotate(near, 19) ^ (near >>> 10))
      }
      const [a, b, c, d, e, f, g, h] = state as State
      const choice = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g))
      const majority =
        (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c))
      const mixed = h + choice + constant + word(round)
      state = [(mixed + majority) | 0, a, b, c, (d + mixed) | 0, e, f, g]
    }
    hash = hash.map((value, index) => (value + (state[index] as number)) | 0)
  }

  const bytes = hash.flatMap((value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff))
  return btoa(String.fromCharCode(...bytes))
}
