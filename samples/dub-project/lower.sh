#!/bin/sh
# Lowers source/ into generated/. A project of your own needs only the last line, as its `preGenerateCommands`.
set -eu
cd "$(dirname "$0")"

# Inside dlower's checkout, this is `npm start`, which installs and builds as needed.
checkout=../../src/build/set-up/start.js
if [ -f "$checkout" ]; then
    dlower() { node "$checkout" "$@"; }
fi

dlower source -o generated --line-directives
