local function solutions(n)
  local columns, count = {}, 0
  local function clear(across, down) return across ~= 0 and across ~= down and across ~= -down end
  local function safe(row, column, earlier)
    return earlier == row or clear(column - columns[earlier], row - earlier) and safe(row, column, earlier + 1)
  end
  local function place(row)
    if row > n then
      count = count + 1
      return
    end
    for column = 1, n do
      if safe(row, column, 1) then
        columns[row] = column
        place(row + 1)
      end
    end
  end
  place(1)
  return count
end

print(solutions(tonumber(arg[1])))
