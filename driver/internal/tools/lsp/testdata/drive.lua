-- Run by TestNeovim, after the lines of the manual. Each sample has a misspelt name on its last line.
local function check(ok, what)
  if not ok then error(vim.fn.expand('%') .. ': ' .. what) end
end

local function ask(method)
  local params = vim.lsp.util.make_position_params(0, vim.lsp.get_client_by_id(vim.b.albsc_client).offset_encoding)
  params.context = { includeDeclaration = true }
  return vim.tbl_values(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 60000))[1].result
end

local function diagnostics(count)
  check(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end), 'there are not ' .. count .. ' diagnostics')
  return vim.diagnostic.get(0)[1]
end

local function drive(file, keyword, hover, blamed)
  vim.cmd('edit ' .. file)
  local fault = diagnostics(1)
  local line = vim.fn.getline(fault.lnum + 1)
  check(line:sub(fault.col + 1, fault.end_col) == (blamed or 'twoce'), 'the diagnostic is at ' .. vim.inspect(fault))
  fault.col = line:find('twoce') - 1
  vim.api.nvim_buf_set_text(0, fault.lnum, fault.col + 2, fault.lnum, fault.col + 3, { 'i' })
  diagnostics(0)

  vim.fn.search(keyword, 'cw')
  local group = vim.fn.synIDtrans(vim.fn.synID(vim.fn.line('.'), vim.fn.col('.'), 1))
  check(group == vim.fn.synIDtrans(vim.fn.hlID('Keyword')), keyword .. ' is not highlighted')

  vim.fn.cursor(fault.lnum + 1, fault.col + 1)
  check(ask('hover').contents.value:find(hover, 1, true), 'the hover lacks ' .. hover)
  check(ask('definition').range.start.line < fault.lnum, 'the definition is not above')
  check(#ask('references') == 2, 'there are not two references')
  check(ask('documentSymbol')[1].name == 'twice', 'the outline is wrong')
  check(vim.inspect(ask('completion')):find('label = "twice"'), 'twice is not offered')
  check(vim.fn.getcompletion('AlbscAfter closure-c', 'cmdline')[1] == 'closure-convert', 'no pass is offered')

  vim.fn.cursor(ask('definition').range.start.line + 1, 1)
  vim.cmd('AlbscAfter propagate-globals')
  check(vim.fn.getline(2):find('(function twice', 1, true), 'after the pass: ' .. vim.fn.getline(1))
  vim.cmd('close')
end

local ok, why = pcall(function()
  drive('a.albs', 'rtn', '{int : int} twice')
  drive('a.lc', 'cases', 'twice : Int => Int')
  drive('a.ltcl', 'call', 'def twice(n)')
  drive('a.il', 'function', '(function twice', '(function-ref twoce)')
  vim.cmd('hide edit a.albs')
  check(#vim.fn.getcompletion('AlbscAfter ', 'cmdline') > 0, 'an earlier buffer has lost its server')
end)
io.stdout:write(ok and 'ok\n' or why)
vim.cmd('qall!')
