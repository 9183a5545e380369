// Bundled in place of each of Univer's 77 hyphenation dictionaries: 6 MB under licences of their own, and of no use
// in cells. With this export, `await import(…)` gives an empty dictionary.
export function then(resolve: (dictionary: [levels: string, patterns: string]) => void): void {
  resolve(["", "{}"]);
}
