// Searches for a text that makes a recipe of docs/strangers.md throw, take a second, or give a megabyte.
import {loadRecipes} from '../support/recipes.js'
import {createRandom} from './generate.js'
import {costOf} from './measure.js'
import {shapeFor, textOf} from './shapes.js'

const {isCheap, recipes} = await loadRecipes()
const longest = 10_000

/** The longest text that the recipes still parse, of those that `make` gives for a size. */
function longestParsed(make) {
  let size = 0

  for (let step = 8192; step >= 1; step /= 2) if (isCheap(make(size + step))) size += step
  return make(size)
}

/** A limit stops a shape early, so a second shape in its middle takes the room that is left. */
function textFor(outer, inner, place) {
  const first = longestParsed((size) => textOf(outer, size))
  const at = Math.floor(first.length * place)

  return longestParsed((size) => first.slice(0, at) + textOf(inner, size) + first.slice(at))
}

/** Search for some minutes of CPU time, and print each find and the worst costs. Gives how many finds there were. */
export async function searchRecipes(firstSeed, minutes) {
  const random = createRandom(firstSeed)
  const slowest = []
  let [seed, finds, largest] = [firstSeed, 0, 0]

  for (; process.cpuUsage().user < minutes * 60e6; seed++) {
    // Every other try keeps one shape of a text that was slow, and so climbs to slower ones.
    const kept = seed % 2 === 0 ? slowest[Math.floor(random() * slowest.length)] : undefined
    const shapes = [shapeFor(seed), kept?.shapes[Math.floor(random() * 2)] ?? shapeFor(-seed)]
    const place = [0, 0.5, 1, random()][Math.floor(random() * 4)]

    if (random() < 0.5) shapes.reverse()

    const text = textFor(...shapes, place).slice(0, longest)

    for (const [name, recipe] of Object.entries(recipes)) {
      const {time, output, error} = await costOf(recipe, text)
      const tried = {name, time: Math.round(time), output, error: error?.message, shapes, place}

      if (error || time >= 1000 || output >= 1e6) {
        finds++
        console.log(JSON.stringify(tried))
      }

      largest = Math.max(largest, output)
      slowest.push(tried)
    }

    slowest.sort((left, right) => right.time - left.time).splice(20)
  }

  console.log(`The slowest: ${JSON.stringify(slowest[0])}\nThe largest: ${largest} characters`)
  console.log(`${seed - firstSeed} texts from seed ${firstSeed}, ${finds} finds`)
  return finds
}
