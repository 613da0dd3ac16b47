-- Gives albsc's files their types and its language server, and adds :AlbscAfter PASS.
local filetypes = { albs = 'albs', lc = 'lcases', ltcl = 'ltcl', il = 'albsc-il' }
local comments = { albs = '// %s', lcases = '// %s', ltcl = ':: %s', ['albsc-il'] = '; %s' }
local group = vim.api.nvim_create_augroup('albsc', {})
local shared -- the one client of Neovim 0.7

local function attach(buffer)
  local config = { name = 'albsc', cmd = { 'albsc', 'lsp' } }
  if vim.lsp.start then
    vim.b.albsc_client = vim.lsp.start(config)
  else
    shared = shared and vim.lsp.get_client_by_id(shared) and shared or vim.lsp.start_client(config)
    vim.b.albsc_client = shared and vim.lsp.buf_attach_client(buffer, shared) and shared
  end
  vim.bo[buffer].omnifunc = 'v:lua.vim.lsp.omnifunc'
end

-- Gives the result of one of the server's commands at the cursor, or nil and why there is none.
local function ask(command, pass)
  local client = vim.b.albsc_client and vim.lsp.get_client_by_id(vim.b.albsc_client)
  if not client then
    return nil, 'albsc lsp is not running: is albsc on the PATH?'
  end
  local question = vim.lsp.util.make_position_params(0, client.offset_encoding)
  question.pass = pass
  local replies = vim.lsp.buf_request_sync(0, 'workspace/executeCommand', { command = command, arguments = { question } }, 10000)
  local reply = replies and replies[client.id] or {}
  return reply.result, (reply.error or reply.err or { message = 'albsc lsp does not answer' }).message
end

local function passes(typed)
  local names = vim.tbl_map(function(pass) return pass.name end, ask('albsc.passes') or {})
  return vim.tbl_filter(function(name) return vim.startswith(name, typed) end, names)
end

local function show_after(options)
  local text, why = ask('albsc.after', options.args)
  if not text then
    return vim.notify(why, vim.log.levels.ERROR)
  end
  vim.cmd('vnew | setlocal buftype=nofile bufhidden=wipe syntax=albsc-il')
  vim.api.nvim_buf_set_lines(0, 0, -1, false, vim.split(vim.trim(text), '\n'))
end

for extension, filetype in pairs(filetypes) do
  vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, { group = group, pattern = '*.' .. extension, command = 'set filetype=' .. filetype })
end

vim.api.nvim_create_autocmd('FileType', {
  group = group,
  pattern = vim.tbl_values(filetypes),
  callback = function()
    local buffer = vim.api.nvim_get_current_buf()
    vim.bo.commentstring = comments[vim.bo.filetype]
    attach(buffer)
    vim.api.nvim_buf_create_user_command(buffer, 'AlbscAfter', show_after, { nargs = 1, complete = passes })
  end,
})
