# The system libraries that Java and JavaFX load on Linux. Sourced by the launcher and by .ci/run.

# require_packages [fonts] [pango] [gtk] [desktop]: installs what is missing through apt, asking first unless run as root.
require_packages() {
  [ "$(uname -s)" = Linux ] || return 0
  local libraries need tool missing=()
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  for need in "$@"; do
    case $need in
      fonts)
        [[ $libraries == *libfreetype.so.6* ]] || missing+=(libfreetype6)
        [[ $libraries == *libharfbuzz.so.0* ]] || missing+=(libharfbuzz0b)
        command -v fc-list >/dev/null || missing+=(fontconfig)
        [ -n "$(fc-list 2>/dev/null | head -n 1)" ] || missing+=(fonts-dejavu-core)
        ;;
      pango) [[ $libraries == *libpangoft2-1.0.so.0* ]] || missing+=(libpangoft2-1.0-0) ;;
      gtk)
        [[ $libraries == *libgtk-3.so.0* ]] || missing+=(libgtk-3-0)
        [[ $libraries == *libXtst.so.6* ]] || missing+=(libxtst6)
        ;;
      desktop)
        for tool in Xvfb:xvfb openbox:openbox xdotool:xdotool wmctrl:wmctrl setxkbmap:x11-xkb-utils xwd:x11-apps \
          xrandr:x11-xserver-utils xwininfo:x11-utils xclip:xclip rsvg-convert:librsvg2-bin; do
          command -v "${tool%:*}" >/dev/null || missing+=("${tool#*:}")
        done
        ;;
    esac
  done
  [ ${#missing[@]} -eq 0 ] || install_packages "${missing[@]}"
}

install_packages() {
  local as_root=() answer=
  echo "This needs system packages that are not installed: $*." >&2
  if ! command -v apt-get >/dev/null; then
    echo "Install this system's equivalents of those Debian packages, then run it again." >&2
    exit 2
  fi
  if [ "$(id -u)" -ne 0 ]; then
    as_root=(sudo)
    [ ! -t 0 ] || read -r -p "Install them with sudo apt-get? [y/N] " answer
    if [[ $answer != [yY]* && -z ${CI:-} ]]; then
      echo "Nothing was installed; 'sudo apt-get install $*' does it." >&2
      exit 2
    fi
  fi
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}
