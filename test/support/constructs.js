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
