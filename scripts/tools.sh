# Where the build tools live. Sourced from the repository's root.
# They stay in the user's cache, so that a new clone reuses them.
TOOLS="${NERODE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/nerode}"
WASM_TARGET=wasm32-unknown-unknown
FALLBACK_COMPILER="$TOOLS/debian-rust"
# The command and the library must be the very same version.
BINDGEN_VERSION=$(awk -F'"' '$2 == "wasm-bindgen" && /^name/ { getline; print $2 }' Cargo.lock)
BINDGEN_ROOT="$TOOLS/wasm-bindgen-$BINDGEN_VERSION"
