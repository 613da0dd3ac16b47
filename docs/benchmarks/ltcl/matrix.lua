local function matrix(n, step)
  local rows = {}
  for i = 1, n do
    local row = {}
    for j = 1, n do row[j] = ((i - 1) * step + j - 1) % 100 end
    rows[i] = row
  end
  return rows
end

local function multiply(a, b, n)
  local product = {}
  for i = 1, n do
    local left, row = a[i], {}
    for j = 1, n do
      local sum = 0
      for k = 1, n do sum = sum + left[k] * b[k][j] end
      row[j] = sum
    end
    product[i] = row
  end
  return product
end

local size, hash = tonumber(arg[1]), 0
for _, row in ipairs(multiply(matrix(size, 3), matrix(size, 7), size)) do
  for _, item in ipairs(row) do hash = (hash * 31 + item) % 1000003 end
end
print(hash)
