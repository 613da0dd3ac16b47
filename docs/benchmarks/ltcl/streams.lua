local function count_from(n)
  return function()
    n = n + 1
    return n
  end
end

local function mapped(next, f)
  return function() return f(next()) end
end

local function filtered(next, keep)
  return function()
    local item = next()
    while keep(item) == 0 do item = next() end
    return item
  end
end

local function take(next, count, visit)
  for _ = 1, count do visit(next()) end
end

local function one_round(factor)
  local sum = 0
  local numbers = mapped(count_from(factor), function(n) return n * 7 + factor end)
  take(filtered(numbers, function(n) return n % 3 end), 20, function(n) sum = sum + n end)
  return sum
end

local total = 0
for round = 0, tonumber(arg[1]) - 1 do total = (total + one_round(round % 1000)) % 1000003 end
print(total)
