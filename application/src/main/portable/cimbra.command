#!/bin/sh
# Opens the workbench from the Finder of macOS.
exec "$(dirname -- "$0")/cimbra" "$@"
