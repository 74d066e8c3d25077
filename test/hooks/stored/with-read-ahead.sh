#!/bin/sh
# kdoc-lint pre-commit hook: checks the kernel-doc comments of what is being committed.
# `kdoc-lint install-hook [-- FLAGS]` fills in the next three lines; `uninstall-hook` undoes it.
node=''
cli=''
set --

# Many hooks go by their own name, or look for files beside or above themselves. So the hook that
# was here before runs under its old name, in a passing twin of this folder that is made of links.
run_earlier() (
	hooks=$(CDPATH='' cd -P "${0%/*}" && pwd) || exit
	twin=${hooks%/*}/.kdoc-lint-hooks-$$
	mkdir "$twin" 2>/dev/null || exec "$earlier"
	trap 'rm -rf "$twin"' EXIT
	trap 'exit 1' HUP INT TERM
	echo '*' >"$twin/.gitignore"
	ln -s "$hooks"/* "$hooks"/.[!.]* "$twin" 2>/dev/null
	ln -sf "$hooks/${earlier##*/}" "$twin/${0##*/}" && "$twin/${0##*/}"
)

# It runs first, as it may stage more.
status=0
earlier=${0%/*}/pre-commit.before-kdoc-lint
if [ -x "$earlier" ]; then
	run_earlier || status=$?
fi

# Without a C file there is no need to start Node. Some git clients turn wildcards off.
if changes=$(GIT_LITERAL_PATHSPECS=0 GIT_GLOB_PATHSPECS=0 GIT_NOGLOB_PATHSPECS=0 \
	git diff --cached --raw --no-abbrev --no-renames --no-color -- '*.[ch]'); then
	[ -n "$changes" ] || exit $status
else
	changes=''
fi

# Reads the old and new files while Node starts; `dd` holds them, as a pipe would soon stop git. If
# this fails, kdoc-lint asks git itself. It may also leave the pipe unread, which must not fail the
# hook where the shell has inherited `pipefail`.
read_ahead() {
	trap '' PIPE
	printf '%s\000' "$changes" &&
		printf '%s\n' "$changes" | awk '$5 != "D" { print $3; print $4 }' |
		git cat-file --batch --buffer | dd ibs=65536 obs=4194304 ||
		true
} 2>/dev/null

# A graphical client may have neither program on its PATH, so the recorded ones come first.
[ -x "$node" ] || node=$(command -v node)
if [ -n "$node" ] && [ -f "$cli" ]; then
	read_ahead | KDOC_LINT_READ_AHEAD=1 "$node" "$cli" --hook "$@" || exit
elif [ -n "$node" ] && command -v kdoc-lint >/dev/null; then
	kdoc-lint --hook "$@" || exit
else
	[ -n "$node" ] && gone=kdoc-lint || gone=Node.js
	printf '%s\n' >&2 \
		"kdoc-lint: the pre-commit hook cannot run, because $gone is no longer installed where it was." \
		"Install it and run 'kdoc-lint install-hook' again, or delete $0." \
		"To commit without the check, use 'git commit --no-verify'."
	exit 2
fi
exit $status
