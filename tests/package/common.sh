# shellcheck shell=bash
# Each test is given the checkout and the build folder, and works in a scratch folder outside both.
set -euo pipefail

checkout=$1
build=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# prints TEXT COMMAND...
prints() {
  local wanted=$1 got
  shift
  got=$("$@") || fail "exit $? from: $*"
  [[ $got == "$wanted" ]] || fail "'$*' printed '$got', not '$wanted'"
}

# install_moved FOLDER: installs coboo, moves it to FOLDER, and puts it on PATH.
install_moved() {
  # Installing rewrites a file in the build folder, so tests take turns.
  flock "$build/CMakeCache.txt" cmake --install "$build" --prefix "$scratch/first-home" >/dev/null
  mv "$scratch/first-home" "$1"
  PATH=$1/bin:$PATH
}

# enter_sample NAME [FOLDER]
enter_sample() {
  cp -r "$checkout/samples/$1" "${2:-$1}"
  cd "${2:-$1}"
}

# Changes the copybook of the parking samples, later than anything built.
raise_rate() {
  sleep 1
  sed -i s/250/400/ copy/rate.cpy
}
