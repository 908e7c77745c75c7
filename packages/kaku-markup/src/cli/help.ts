export const help = `Usage:
  kaku [FILE…]                        render to standard output (no FILE: standard input)
  kaku DIR -o OUT [--watch]           render the .kaku, .md and .markdown files of a tree
  kaku check [PATH…] [--fix] [--links]
                                      print warnings; exit 1 if there are any
  kaku format [PATH…] [--write | --check]
  kaku convert --to kaku|markdown|gfm|text [PATH…] [-o OUT]
  kaku audit PATH… [--fix]            list what Kaku would change in Markdown; exit 1 if anything

Examples:
  echo '(link: /tea text: *Tea*)' | kaku
  kaku post.kaku --standalone -o post.html
  kaku posts -o site --standalone --watch
  kaku audit docs

Reading:
  --dialect mixed|kaku                default: mixed for .md, .markdown and .mdx, else kaku
  --disable NAME,…                    turn constructs off, such as orderedList or aside
  --enable NAME,…                     read these ready-made tags also where they could be prose
  --no-gfm                            read no tables, footnotes, checkboxes or bare URLs
  --no-indent                         indentation makes code inside a long form too
  --extras                            keys that need trust: class, and any target or rel
  --include                           read (include: FILE) tags: inside the folder, and not hidden
  --include-from DIR                  also read includes there, such as .parts; can be repeated
  --config FILE                       options, as a module or JSON (default: the "kaku" of package.json)
  --no-config                         use no config
  --ignore-unknown                    skip files of other types, and those that are gone
  --encoding NAME                     for a file with no byte-order mark (default: UTF-8)
  --max-size MB                       refuse larger files (default: 5)

Checking:
  --fix                               make the fixes that are certain, in place
                                      with audit: escape what Kaku would change, before any is written
  --links                             report relative files and anchors that do not exist
  --root DIR                          with --links: look for links that start with / there; can be repeated
  --ignore-links PATTERN              with --links: leave out these URLs, such as '/tags/*'; can be repeated
  --reporter json|github              with check, audit and format --check: report on standard output
  --ignore-warnings RULE,…            drop these warnings, such as missing-alt
  --warnings log|error                while rendering: print each on one line, or fail its file

HTML:
  -o, --output OUT                    a file, or a folder for several
  --standalone                        a whole page, with a title and styles
  --no-styles                         with --standalone: leave the styles out
  --no-assets                         with -o: do not copy the files that pages name
  --assets                            copy them also over files in the current folder
  --watch                             render again what changes (needs -o)
  --allow-dangerous-html              keep raw HTML, which is otherwise shown as text
  --allow-dangerous-protocol          keep javascript:, vbscript:, file: and data: URLs
  --label NAME=TEXT                   replace a generated word, such as aside=Aparté
  --classes                           add classes, such as kaku-aside, for elements.css
  --heading-ids github|original       the kind of id that headings get (default: github)
  --no-heading-ids                    give them none
  --permalinks                        end headings with a # link
  --lazy-images                       add loading="lazy"
  --image-widths 400,800              responsive images, in files named NAME-WIDTH.EXT
  --image-formats avif,webp           their formats (default: the image's own)
  --image-sizes SIZES                 their sizes attribute

  -q, --quiet                         print no warnings or progress while rendering
  -h, --help
  -v, --version

Exit status: 0, 1 for a failure, 2 for wrong usage.
`
