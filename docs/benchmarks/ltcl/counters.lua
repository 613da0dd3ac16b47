local function account(balance)
  local payments = 0
  return function(amount)
    payments = payments + 1
    balance = (balance + amount + payments % 3) % 10007
    return balance
  end
end

local accounts, total = {}, 0
for i = 1, 100 do accounts[i] = account(i - 1) end
for _ = 1, tonumber(arg[1]) do
  for i = 1, 100 do total = total + accounts[i](i - 1) end
  total = total % 1000003
end
print(total)
