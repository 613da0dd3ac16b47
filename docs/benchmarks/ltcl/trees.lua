local function grow(depth, label)
  if depth == 0 then return false end
  return { grow(depth - 1, label + 1), label, grow(depth - 1, label + 2) }
end

local function total(tree)
  if not tree then return 0 end
  return total(tree[1]) + tree[2] + total(tree[3])
end

local sum = 0
for round = 0, tonumber(arg[1]) - 1 do sum = (sum + total(grow(15, round % 100))) % 1000003 end
print(sum)
