-- Build a line of words, then cut it up, search it, change its case and add up its characters.
function line(seed)
  local text, n = {}, 0
  for i = 0, 39 do
    text[n + 1] = "word"
    text[n + 2] = seed + i
    text[n + 3] = " "
    n = n + 3
  end
  return table.concat(text)
end
function digest(text)
  local sum = 0
  while true do
    local blank = text:find(" ", 1, true)
    if not blank then return sum end
    local word = text:sub(1, blank - 1):upper() .. "!"
    if word:sub(-2) == "7!" then sum = sum + #word end
    sum = sum + word:byte(5)
    text = text:sub(blank + 1)
  end
end
function run(rounds)
  local check = 0
  for r = 0, rounds - 1 do check = check + digest(line(r)) end
  return check
end
print(run(15000))
