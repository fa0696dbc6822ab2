- id: gspell
  name: gspell
  description: Reports likely misspellings. It needs gspell and a hunspell dictionary installed.
  entry: gspell --likely
  language: system
  types: [text]
  require_serial: true
