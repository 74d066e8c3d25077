-- What a user does in neovim.test.ts. It prints the diagnostics after each step, with their text.

local TIMEOUT_MS = 60000
local shown = ""

local function described(found)
  local text = vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})
  return table.concat({ vim.diagnostic.severity[found.severity], found.code, text[1] }, " ")
end

local published = shown
vim.api.nvim_create_autocmd("DiagnosticChanged", {
  callback = function(event)
    published = table.concat(vim.tbl_map(described, event.data.diagnostics), ", ")
  end,
})

local function print_next_diagnostics()
  assert(vim.wait(TIMEOUT_MS, function() return published ~= shown end, 10), "nothing changed")
  shown = published
  io.write(shown, "\n")
end

print_next_diagnostics()

vim.cmd([[%s#int a)#int a, /* 😀 */ int b)#]])
print_next_diagnostics()

vim.lsp.buf.code_action({ apply = true })
print_next_diagnostics()

vim.fn.search("@b", "e")
local asked = vim.lsp.util.make_position_params(0, "utf-16")
local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/completion", asked, TIMEOUT_MS))
local labels = vim.tbl_map(function(item) return item.label end, answer.result)
table.sort(labels)
io.write("completes: ", table.concat(labels, " "), "\n")

vim.cmd.write()
vim.fn.system({ "git", "commit", "-qam", "change" })
print_next_diagnostics()
vim.cmd.quit()
