/** The index of the last of these ascending numbers that is at most `value`, or `-1`. */
export function lastAtMost(numbers: ReadonlyArray<number>, value: number): number {
  let [low, high] = [0, numbers.length]

  while (low < high) {
    const middle = (low + high) >> 1
    if ((numbers[middle] as number) <= value) low = middle + 1
    else high = middle
  }

  return low - 1
}

/** The index at which each line of a text starts. */
export function lineStartsOf(text: string): Array<number> {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]
}
