# What any build of the program must be able to do. Sourced by packaging/smoke-test and tools/windows-test.

# check_commands VERSION PROGRAM...: runs some commands in the present folder. The caller's "set -e" stops at the first that fails.
check_commands() {
  local version=$1
  shift
  "$@" --version | grep -F "$version"
  "$@" solve --bulge 30 | grep -aF "118.8 kHz"
  "$@" solve --neck 15um | grep -aF "85.33 kHz"
  "$@" figure modes -o modes.png
  test -s modes.png

  # Windows's Western code page lacks both letters. Java would make a question mark of one, and an s of the other.
  "$@" figure frequency --title "λ = 2, σ = 3" -o title.svg
  grep -cF "λ = 2, σ = 3" title.svg
  printf 'f (kHz),amplitude\n111,1\n112,2\n113,1\n' >pit-λ1.csv
  printf 'f (kHz),amplitude\n221,1\n222,2\n223,1\n' >pit-x1.csv
  "$@" inspect pit-λ1.csv --format csv | grep -F 112000
}
