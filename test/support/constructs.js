/** A page in the `kaku` dialect with every construct. Each word that ends in a number is there once. */
export const everyConstruct = `A (link: /a text: link1) in text.

< aside1 with _emphasis_ >

<
aside2 of blocks.

aside3 in a second paragraph.
>

(quote: quote1 author: author1 source: source1 link: /b)

(quote: author: author2
quote2

quote3
)

(details: details1 summary: summary1)

(details: summary: summary2
details2
)

? term1 : definition1
? term2 : definition2

[ ] task1
[@] task2
[~] task3
[x] task4

+ item1
+ item2

(image: a.svg alt: A figcaption: caption1)

(video: a.webm figcaption: caption2)

(audio: a.ogg figcaption: caption3)
`

/** The names of the ready-made tags, and a page with each of them. */
export const readyNames =
  'abbr caution danger email file gallery important info kbd note tel tip vimeo warning youtube'.split(
    ' '
  )

export const everyReadyTag = `(note: Tea keeps for a _year_.)

(tip: title: Warm the **cups**
Pour hot water in.

+ Wait
+ Pour it out
)

(important: Use soft water.)

(warning: The pot is hot.)

(caution: Do not leave the stove on.)

(info: All tea is from one plant.)

(danger: Never boil the pot dry.)

(youtube: https://youtu.be/aqz-KE-bpKQ?t=1m5s title: Pouring tea)

(vimeo: 76979871 title: Picking leaves figcaption: In _May_)

(gallery: figcaption: The garden
(image: a.png alt: Dawn figcaption: At five)
(image: a.png alt: Noon)
(image: a.png alt: Dusk)
)

Press (kbd: Ctrl) to get (file: a.pdf text: the _menu_), or ask the (abbr: HQ title: Headquarters)
at (email: tea@example.com) or (tel: +1 555 0100).
`
