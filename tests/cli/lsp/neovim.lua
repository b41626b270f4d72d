-- Uses the server from Neovim as a user would, and prints what happened as JSON. init.lua is the one in docs/editors.md.

-- Debian 12 has Neovim 0.7, which lacks this shorthand.
local client
vim.lsp.start = vim.lsp.start or function(config)
  client = client or vim.lsp.start_client(config)
  vim.lsp.buf_attach_client(0, client)
end
dofile("init.lua")

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 10), "gave up waiting for " .. what)
end

local function line(number)
  return vim.fn.getline(number)
end

local function use()
  local seen = {}
  vim.cmd("edit game.bas")
  wait_for("diagnostics", function() return #vim.diagnostic.get(0) > 0 end)
  local problem = vim.diagnostic.get(0)[1]
  seen.marked = line(problem.lnum + 1):sub(problem.col + 1, problem.end_col)

  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.fn.cursor(problem.lnum + 1, problem.col + 1)
  vim.lsp.buf.code_action()
  wait_for("the fix", function() return #vim.diagnostic.get(0) == 0 end)

  vim.fn.cursor(problem.lnum + 1, problem.col + 1)
  vim.lsp.buf.definition()
  wait_for("the definition", function() return vim.fn.expand("%:t") ~= "game.bas" end)
  seen.definition = { vim.fn.expand("%:t"), vim.fn.expand("<cword>") }

  vim.lsp.buf.rename("points")
  wait_for("the rename", function() return line(1):find("points") ~= nil end)

  vim.cmd("buffer game.bas")
  local format = vim.lsp.buf.format or vim.lsp.buf.formatting_sync
  format(vim.lsp.buf.format and { timeout_ms = 60000 } or nil, 60000)
  vim.cmd("silent wall")
  return seen
end

local succeeded, result = pcall(use)
io.stdout:write(vim.fn.json_encode(succeeded and result or { failure = result }))
vim.cmd("qall!")
