#!/usr/bin/env bash
# Installs a package outside the checkout, and minimizes an automaton with it.
#   check-packages.sh npm    the output of npm pack: in Node, with its types, and through a bundler
#   check-packages.sh cargo  the last commit by its git URL, and the output of cargo package
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

expect() {
  grep -qF "$2" <<<"$3" || { echo "$1: expected $2 but got $3" >&2; exit 1; }
  echo "$1: works"
}

check_npm() {
  npm pack --silent --pack-destination "$scratch" >/dev/null
  cp tests/package/* "$scratch"
  cd "$scratch"
  echo '{"type": "module"}' >package.json
  npm install --silent --offline --no-audit --no-fund ./nerode-*.tgz
  export PATH="$checkout/node_modules/.bin:$PATH"
  tsc --strict --module nodenext --target es2022 functions.ts element.ts
  expect "npm, in Node" '[["A"],["B","C"]]' "$(node functions.js)"
  esbuild functions.ts element.ts --bundle --format=esm --outdir=bundled --log-level=warning
  rm -r node_modules
  expect "npm, bundled" '[["A"],["B","C"]]' "$(node bundled/functions.js)"
  grep -q 'customElements' bundled/element.js
}

install_and_run() {
  local name=$1
  shift
  # Unoptimized, which builds in a fraction of the time.
  CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_DEV_DEBUG=false cargo install -q --debug --root "$scratch/$name" --target-dir "$scratch/target" "$@"
  expect "cargo, from $name" '"minimal_states":4' "$("$scratch/$name/bin/nerode" minimize 're:(a|b)*abb' --json)"
}

check_cargo() {
  cargo package -q -p nerode --allow-dirty --no-verify --target-dir "$scratch/target"
  cd "$scratch"
  tar -xf target/package/nerode-*.crate
  install_and_run git --git "file://$checkout"
  install_and_run package --path nerode-*/
}

case "${1:-}" in
  npm) check_npm ;;
  cargo) check_cargo ;;
  *) echo "usage: check-packages.sh npm|cargo" >&2; exit 2 ;;
esac
