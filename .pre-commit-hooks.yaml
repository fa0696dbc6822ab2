- id: gspell
  name: gspell
  description: Reports likely misspellings. It needs gspell and a hunspell dictionary installed.
  entry: gspell --likely
  language: system
  types: [text]
  # pre-commit names each file, so gspell would check what it leaves out of a folder.
  exclude: |
    (?x)
      (^|/)(_?vendor(ed)?|(third|3rd)[-_]?party|Pods|site-packages)/
      | (^|/)(node_modules|bower_components|jspm_packages)/
      | [.-]lock(\.json|\.yaml)?$ | (^|/)go\.sum$
      | \.min\.(js|css)$ | \.(js|css)\.map$
  require_serial: true
