export * from 'kaku-language/tags'
