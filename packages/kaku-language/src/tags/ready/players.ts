// From the id or the URL of a video to the URL of its player. Each part is matched whole, so no value
// can lead to another host.

const id = String.raw`[\w-]{1,64}`
const youtubeVideo = new RegExp(
  String.raw`^(?:(?:(?:https?:)?//)?(?:youtu\.be/|(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com/(?:(?:embed|live|shorts|v)/(?!videoseries)|watch/?\?(?:[^#\s]*&)?v=)))?(${id})/?(?:[?&#]\S*)?$`,
  'i'
)
// An unlisted video has a key after its number, as in `vimeo.com/1/ab12`, or in `?h=`.
const vimeoVideo =
  /^(?:(?:(?:https?:)?\/\/)?(?:(?:www|player)\.)?vimeo\.com\/(?:(?:(?:album|groups|showcase)\/[\w-]+\/|manage\/)?videos?\/|channels\/[\w-]+\/)?)?(\d{1,20})(?:\/([\da-f]{1,32}))?\/?(?:[?#]\S*)?$/i
const vimeoKey = /[?&]h=([\da-f]{1,32})(?:[&#]|$)/i
// `t=90`, `start=90` and `#t=1m30s`.
const startTime = /[?&#](?:t|start)=(?:(\d{1,4})h)?(?:(\d{1,5})m)?(?:(\d{1,7})s?)?(?:[&#]|$)/

/** By the name of its tag: a function that gives the URL of the player, or nothing if the value is no video of that site. */
export const players: Readonly<Record<'vimeo' | 'youtube', (value: string) => string | undefined>> =
  {
    youtube(value) {
      const video = value.length < 500 ? youtubeVideo.exec(value)?.[1] : undefined
      const start = secondsIn(value)
      return (
        video && `https://www.youtube-nocookie.com/embed/${video}${start ? `?start=${start}` : ''}`
      )
    },
    vimeo(value) {
      const [, video, key = vimeoKey.exec(value)?.[1]] = vimeoVideo.exec(value) ?? []
      const start = secondsIn(value)
      return (
        video &&
        `https://player.vimeo.com/video/${video}${key ? `?h=${key}` : ''}${start ? `#t=${start}s` : ''}`
      )
    }
  }

function secondsIn(value: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = startTime.exec(value) ?? []
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
}
