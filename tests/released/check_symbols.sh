#!/usr/bin/env bash
# The shared library given exports each released function, under the version that it had then.
set -euo pipefail
export LC_ALL=C
lost=$(comm -23 <(sort -u "$(dirname "$0")"/*/symbols) \
    <(nm -D --defined-only "$1" | awk '{ print $3 }' | sort))
test -s "$(dirname "$0")/1.1.0/symbols"
if [ -n "$lost" ]; then
    echo "$1 lacks: $lost"
    exit 1
fi
