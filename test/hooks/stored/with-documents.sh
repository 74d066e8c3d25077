#!/bin/sh
# kdoc-lint pre-commit hook: checks the kernel-doc comments of what is being committed.
# Lines of your own go above this comment, or below the line "# installed" at the end. There they
# run, and outlast `install-hook` and `uninstall-hook`. All that lies between is replaced.
#
# `kdoc-lint install-hook [-- FLAGS]` fills in the next three lines; `uninstall-hook` undoes it.
node=''
cli=''
set --

# Many hooks go by their own name, or look for files beside or above themselves. So the hook that
# was here before runs under its old name, in a passing twin of this folder that is made of links.
run_earlier() (
	export KDOC_LINT_HOOK_RUNS_IN="$PWD"
	hooks=$(CDPATH='' cd -P "${0%/*}" && pwd) || exit
	twin=${hooks%/*}/.kdoc-lint-hooks-$$
	mkdir "$twin" 2>/dev/null || exec "$earlier"
	trap 'rm -rf "$twin"' EXIT
	trap 'exit 1' HUP INT TERM
	echo '*' >"$twin/.gitignore"
	ln -s "$hooks"/* "$hooks"/.[!.]* "$twin" 2>/dev/null
	mv -f "$twin/${earlier##*/}" "$twin/${0##*/}" && "$twin/${0##*/}"
)

# Whether the flags or the configuration turn on --docs or one of its rules.
# A wrong yes only costs time.
checks_docs() {
	config_file=.kdoc-lint.json config_text='' last_flag=''
	for flag; do
		case $flag in
		--docs | --docs=* | *manual-*) return 0 ;;
		--config=*) config_file=${flag#*=} ;;
		esac
		[ "$last_flag" != --config ] || config_file=$flag
		last_flag=$flag
	done
	[ -f "$config_file" ] || return 1
	while read -r config_line || [ -n "$config_line" ]; do
		config_text=$config_text$config_line
	done <"$config_file"
	case $config_text in *'"docs"'[:[:space:]]*true* | *'"manual-'*) return 0 ;; esac
	return 1
}

# Node starts only for a C file, even a deleted one. Under --docs it starts for any file, as a
# document may include or name one with any ending.
needs_check() {
	changes=$(git diff --cached --raw --no-abbrev --no-renames --no-color) || {
		changes=''
		return 0
	}
	case $changes in
	'') return 1 ;;
	*.[ch] | *.[ch]\"* | *.[ch]'
'*) return 0 ;;
	esac
	checks_docs "$@"
}

# The old and new files with these endings. `dd` holds what git writes, as a pipe would soon stop it.
read_files() {
	printf '%s\n' "$changes" | awk -v ending="[.]($1)\$" '$0 ~ ending && $5 != "D" { print $3; print $4 }' |
		git cat-file --batch --buffer | dd ibs=65536 obs=4194304
}

# Reads the C files while Node starts, and under --docs the documents and the index too. If this
# fails, kdoc-lint asks git itself. It may also leave the pipe unread, which must not fail the hook
# where the shell has inherited `pipefail`.
read_ahead() {
	trap '' PIPE
	if checks_docs "$@"; then
		read_files 'c|h|rst' |
			{ printf '%s\000' "$changes" && git ls-files -z --stage && printf '\000' && cat; }
	else
		printf '%s\000\000' "$changes" && read_files 'c|h'
	fi || true
} 2>/dev/null

# A graphical client may have neither program on its PATH, so the recorded ones come first.
run_check() {
	[ -x "$node" ] || node=$(command -v node)
	if [ -n "$node" ] && [ -f "$cli" ]; then
		read_ahead "$@" | KDOC_LINT_READ_AHEAD=2 "$node" "$cli" --hook "$@"
	elif [ -n "$node" ] && command -v kdoc-lint >/dev/null; then
		kdoc-lint --hook "$@"
	else
		[ -n "$node" ] && gone=kdoc-lint || gone=Node.js
		printf '%s\n' >&2 \
			"kdoc-lint: the pre-commit hook cannot run, because $gone is no longer installed where it was." \
			"Install it and run 'kdoc-lint install-hook' again, or delete $0." \
			"To commit without the check, use 'git commit --no-verify'."
		return 2
	fi
}

# The earlier hook runs first, as it may stage more. If it leads back here, it is not started again.
earlier=${0%/*}/pre-commit.before-kdoc-lint
earlier_status=0
if [ -x "$earlier" ] && [ "${KDOC_LINT_HOOK_RUNS_IN-}" != "$PWD" ]; then
	run_earlier || earlier_status=$?
fi
if needs_check "$@"; then
	run_check "$@" || exit
fi
[ "$earlier_status" = 0 ] || exit "$earlier_status"

# The flags are not meant for lines that follow.
set --
