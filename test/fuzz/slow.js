// Searches for inputs whose time or output grows faster than their size.
import {entryPoints} from './entry-points.js'
import {bestTimeOf, costOf, timeLimit} from './measure.js'
import {shapeFor, textOf} from './shapes.js'

/**
 * What is out of proportion, if anything: ten times the size costs over 25 times as much, and the
 * host alone does not. A refusal, as of broken MDX, is a result too.
 */
async function excessOf({run, host}, shape) {
  const first = await costOf(run, textOf(shape, 1200))
  const second = await costOf(run, textOf(shape, 12_000))
  const hasGrown = second.output > Math.max(first.output * 25, 240_000)
  const hasSlowed = second.time >= 300 || second.time >= Math.max(first.time * 13, 3)
  if (!hasGrown && !hasSlowed) return undefined

  // Most shapes that get here cost as much in the host.
  const inHost = await costOf(host.run, textOf(shape, 12_000))

  if (hasGrown && second.output > inHost.output * 3)
    return {size: 12_000, output: second.output, alone: inHost.output}
  if (!hasSlowed || inHost.time * host.passes * 2 > second.time) return undefined

  // A size that is slow already is not made ten times as large.
  const size = second.time > 600 ? 12_000 : 100_000
  const small = await bestTimeOf(run, textOf(shape, size / 10))
  const large = await bestTimeOf(run, textOf(shape, size))
  if (large < 100 || (large < small * 25 && small < timeLimit / 4)) return undefined

  const {time: alone} = await costOf(host.run, textOf(shape, size))
  return alone * host.passes * 3 > large ? undefined : {size, small, large, alone}
}

/** Search until the deadline, and print each find. Gives how many there were. */
export async function searchSlow(firstSeed, deadline, only) {
  const names = Object.keys(entryPoints).filter((name) => only.test(name))
  let [seed, finds] = [firstSeed, 0]

  for (; Date.now() < deadline; seed++) {
    const shape = shapeFor(seed)

    // The quick ones get every shape, and the others take turns.
    for (const name of names.filter(
      (one, at) => entryPoints[one].isQuick || (seed + at) % Math.ceil(names.length / 3) === 0
    )) {
      const found = await excessOf(entryPoints[name], shape)
      if (!found) continue

      finds++
      console.log(
        `${name}, seed ${seed}: ${JSON.stringify(shape)}`,
        JSON.stringify(found, (_, value) => value.toFixed?.() ?? value)
      )
      break
    }
  }

  console.log(`${seed - firstSeed} shapes from seed ${firstSeed}, ${finds} slow`)
  return finds
}
