local function count_primes(limit)
  local composite, count = {}, 0
  for n = 1, limit do composite[n] = false end
  for n = 2, limit - 1 do
    if not composite[n] then
      count = count + 1
      for multiple = n + n, limit - 1, n do composite[multiple] = true end
    end
  end
  return count
end

local total = 0
for round = 0, tonumber(arg[1]) - 1 do total = total + count_primes(1000000 + round) end
print(total)
