# Profiles are checked against each other, so the hooks take the directory and not the changed files.
- id: netkeel-validate
  name: netkeel validate
  entry: netkeel validate
  args: [profiles]
  language: node
  files: \.json$
  pass_filenames: false
- id: netkeel-stamp
  name: netkeel stamp
  entry: netkeel stamp
  args: [profiles]
  language: node
  files: \.json$
  pass_filenames: false
