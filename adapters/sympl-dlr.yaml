format: 1
name: IronLanguages/dlr Sympl
language: sympl
location: a folder with sympl.exe, a console host for the Sympl sample of IronLanguages/dlr
requires: ["{location}/sympl.exe"]
command: [mono, "{location}/sympl.exe", "{file}"]
statuses: {ok: [0], failed: [1], rejected: [3]}
unsupported:
  topics: [exceptions, for-and-foreach]
