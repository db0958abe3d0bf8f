#!/usr/bin/env bash
# Installs what is missing, and nothing on a second run.
#   setup.sh page   what building the page needs
#   setup.sh test   that, and what the checks need
#   setup.sh bench  the peers that the benchmarks run
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/tools.sh

say() { echo "setup: $*" >&2; }
has() { command -v "$1" >/dev/null; }
fail() { say "$*"; exit 1; }

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

install_debian() {
  has apt-get || fail "please install $* with your system's package manager, then run this again"
  say "installing the Debian packages $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

has_wasm_target() {
  compgen -G "$("$1" --print sysroot)/lib/rustlib/$WASM_TARGET/lib/libstd-*" >/dev/null
}

# For machines where rustup cannot download: Debian's compiler ships the source of its standard library.
build_wasm_target() {
  [ -d /usr/lib/rustlib/src/rust/library ] || install_debian rustc-web cargo-web rust-web-src rust-web-clippy
  if ! has_wasm_target /usr/bin/rustc; then
    say "building the standard library for $WASM_TARGET (about a minute)"
    local scratch destination
    scratch=$(mktemp -d)
    destination="$(/usr/bin/rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib"
    (
      cd "$scratch"
      /usr/bin/cargo init -q --lib --vcs none --name empty
      RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes CARGO_TARGET_DIR=target \
        /usr/bin/cargo build -q --release --target "$WASM_TARGET" -Zbuild-std=std,panic_abort,test
      cd "target/$WASM_TARGET/release/deps"
      rm -f libempty-*
      as_root mkdir -p "$destination"
      as_root cp ./*.rlib ./*.rmeta "$destination"
    )
    rm -rf "$scratch"
  fi
  mkdir -p "$FALLBACK_COMPILER"
  ln -sf /usr/bin/{rustc,cargo,cargo-clippy,clippy-driver} "$FALLBACK_COMPILER"
}

set_up_wasm_target() {
  has_wasm_target rustc && return
  [ -x "$FALLBACK_COMPILER/rustc" ] && has_wasm_target "$FALLBACK_COMPILER/rustc" && return
  say "adding the target $WASM_TARGET"
  if ! { has rustup && rustup target add "$WASM_TARGET"; }; then
    say "rustup could not add it, so Debian's compiler will build the WebAssembly"
    build_wasm_target
  fi
}

# Unoptimized builds of these tools take a fifth of the time, and run fast enough.
install_crate() {
  say "installing $1 into $TOOLS (a minute or two)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install -q --debug "$@"
}

set_up_page() {
  has cargo || fail "Rust is needed: install it with rustup, then run this again"
  has npm || fail "Node.js 20 or later is needed: install it, then run this again"
  has xz || install_debian xz-utils
  set_up_wasm_target
  [ -x "$BINDGEN_ROOT/bin/wasm-bindgen" ] ||
    install_crate wasm-bindgen-cli --bin wasm-bindgen --version "$BINDGEN_VERSION" --root "$BINDGEN_ROOT"
  [ -x "$TOOLS/bin/wasm-pack" ] || install_crate wasm-pack --locked --version '^0.15' --root "$TOOLS"
  if ! [ node_modules/.package-lock.json -nt package-lock.json ]; then
    say "installing the npm packages"
    npm ci --no-audit --no-fund --loglevel=error
  fi
}

set_up_peers() {
  [ -n "${NERODE_CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome ||
    install_debian chromium fonts-dejavu-core
  has dot || install_debian graphviz
  has fstcompile || install_debian libfst-tools
}

set_up_tests() {
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
  set_up_peers
  [ -n "${NERODE_FIREFOX:-}" ] || has firefox-esr || has firefox || install_debian firefox-esr
  has pdflatex || install_debian texlive-pictures texlive-latex-base
}

case "${1:-}" in
  page) set_up_page ;;
  test) set_up_page; set_up_tests ;;
  bench) set_up_peers; [ -x /usr/bin/time ] || install_debian time ;;
  *) fail "usage: setup.sh page|test|bench" ;;
esac
