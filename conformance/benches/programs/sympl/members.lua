-- Count values in one table and keep a stack in another, through library functions and indexing.
function tally(seed)
  local counts, stack, i, most = {}, {}, 0, 0
  while true do
    if i == 5000 then break end
    seed = (seed * 75 + 74) % 65537
    local key = math.abs(math.floor(seed / 32) - 1024)
    local count = counts[key] ~= nil and counts[key] + 1 or 1
    counts[key] = nil
    counts[key] = count
    table.insert(stack, count)
    i = i + 1
  end
  while true do
    if #stack == 0 then return most end
    most = math.max(most, stack[#stack])
    table.remove(stack)
  end
end
function run(rounds)
  local r, check = 0, 0
  while true do
    if r == rounds then return check end
    check = check + tally(r)
    r = r + 1
  end
end
print(run(400))
