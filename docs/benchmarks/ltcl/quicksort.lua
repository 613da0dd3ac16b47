local function sort(items, low, high)
  if low >= high then return end
  local pivot, i, j = items[math.floor((low + high) / 2)], low, high
  while i <= j do
    while items[i] < pivot do i = i + 1 end
    while items[j] > pivot do j = j - 1 end
    if i <= j then
      items[i], items[j] = items[j], items[i]
      i, j = i + 1, j - 1
    end
  end
  sort(items, low, j)
  sort(items, i, high)
end

local size, numbers, seed, hash = tonumber(arg[1]), {}, 1, 0
for i = 1, size do
  seed = (seed * 1103 + 12345) % 1000003
  numbers[i] = seed
end
sort(numbers, 1, size)
for i = 1, size do hash = (hash * 31 + numbers[i]) % 1000003 end
print(hash)
