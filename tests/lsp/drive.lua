-- Opens a file under the set-up in the docs, and prints what a user would see.
local function words()
  local found = {}
  for _, one in ipairs(vim.diagnostic.get(0)) do
    table.insert(found, vim.api.nvim_buf_get_text(0, one.lnum, one.col, one.end_lnum, one.end_col, {})[1])
  end
  table.sort(found)
  return table.concat(found, ' ')
end

local function await(wanted)
  vim.wait(60000, function() return words() == wanted end, 10)
  io.stdout:write(words() .. '\n')
end

local function act(line, column, title)
  vim.api.nvim_win_set_cursor(0, {line, column})
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then return choose(item) end
    end
  end
  vim.lsp.buf.code_action()
end

vim.cmd('edit notes.md')
await('frend zorb')
vim.api.nvim_buf_set_text(0, 1, 4, 1, 4, {' teh'})
await('frend teh zorb')
act(1, 9, 'Change to friend')
await('teh zorb')
act(2, 10, 'Add zorb')
await('teh')
vim.cmd('write')
vim.cmd('quit')
