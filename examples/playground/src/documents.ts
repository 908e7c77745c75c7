// The list of documents. Each has a key of its own in the browser's storage, and no key is written twice:
// an edit stores its result under a new key, and then removes the old one. So two tabs never overwrite
// each other. If both edit one document, the list ends with both results.
import type {Content} from './messages.js'
import {allSwitches} from './options.js'

export interface Entry extends Content {
  key: string
  /** When it was last changed. Version 1 of the playground stored no time. */
  time: number
}

const prefix = 'kaku-playground'
/** What the browser has refused to store, with the key of the stored text that it follows. */
const unsaved = new Map<Entry, string | undefined>()

/** All documents, the newest first. */
export function list(): Array<Entry> {
  const outdated = [...unsaved.values()]
  const keys = attempt(() => Object.keys(localStorage)) ?? []
  const stored = keys
    .filter((key) => key.startsWith(prefix) && !outdated.includes(key))
    .sort()
    .flatMap((key) => attempt(() => toEntry({...JSON.parse(localStorage[key]), key})) ?? [])

  return [...stored, ...unsaved.keys()].sort((left, right) => right.time - left.time)
}

/** @param previous The entry that the content is an edit of. It goes once the edit is stored. */
export function add(content: Content, previous?: Entry, time = Date.now()): Entry {
  const entry = toEntry({...content, time, key: `${prefix}:${time}:${Math.random()}`})

  unsaved.set(entry, previous && takeStoredKey(previous))
  store(entry)
  return entry
}

/** The document with this content, which is added if the list has none. */
export function entryOf(content: Content, time?: number): Entry {
  return list().find((entry) => isSame(entry, content)) ?? add(content, undefined, time)
}

export function remove(entry: Entry): void {
  const key = takeStoredKey(entry)

  if (key) attempt(() => localStorage.removeItem(key))
  for (const waiting of unsaved.keys()) store(waiting)
}

export function isSaved(entry?: Entry): boolean {
  return entry ? !unsaved.has(entry) : unsaved.size === 0
}

export function isSame(left: Content, right: Content): boolean {
  const fieldsOf = ({source, dialect, switches}: Content) => `${dialect} ${switches}\n${source}`
  return fieldsOf(left) === fieldsOf(right)
}

/** Version 1 kept its earlier versions as one array. Its other keys are documents as they are. */
export function importEarlierVersions(): void {
  attempt(() => {
    for (const content of JSON.parse(localStorage[`${prefix}-earlier`])) entryOf(content, 0)
    if (isSaved()) localStorage.removeItem(`${prefix}-earlier`)
  })
}

/** A browser can refuse any use of its storage, and what is stored can be damaged. */
export function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use()
  } catch {
    return undefined
  }
}

function store(entry: Entry): void {
  const outdated = unsaved.get(entry)

  attempt(() => {
    localStorage.setItem(entry.key, JSON.stringify(entry))
    unsaved.delete(entry)
    if (outdated) localStorage.removeItem(outdated)
  })
}

/** Stop waiting to store an entry, and give the key under which its text was last stored. */
function takeStoredKey(entry: Entry): string | undefined {
  const key = unsaved.has(entry) ? unsaved.get(entry) : entry.key
  unsaved.delete(entry)
  return key
}

function toEntry({key, time = 0, source, dialect, switches = []}: Entry): Entry {
  return {
    key,
    time,
    source: source.toString(),
    dialect: dialect === 'mixed' ? dialect : 'kaku',
    switches: allSwitches.filter((name) => switches.includes(name))
  }
}
