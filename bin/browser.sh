# For bin/test and bin/bench: finds or installs Chromium, and names it in PLOTWIRE_CHROMIUM.

find_browser() {
  local candidate
  for candidate in chromium-headless-shell chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" "/Applications/Chromium.app/Contents/MacOS/Chromium"; do
    command -v "$candidate" && return
  done
}

install_package() {
  command -v apt-get >/dev/null || return 1
  local as_root=(env)
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || return 1
    as_root=(sudo -n env)
  fi
  echo "Installing $*..." >&2
  "${as_root[@]}" apt-get update -qq || return 1
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# The headless shell opens a page in two thirds of the time, but not every system has it.
install_browser() {
  install_package chromium-headless-shell || install_package chromium
}

if ! PLOTWIRE_CHROMIUM=${PLOTWIRE_CHROMIUM:-$(find_browser || { install_browser >&2 && find_browser; })}; then
  echo "The browser tests need Chromium or Chrome. On Debian: sudo apt-get install chromium" >&2
  echo "On macOS: brew install --cask google-chrome. Or set PLOTWIRE_CHROMIUM to the browser's executable." >&2
  exit 1
fi
export PLOTWIRE_CHROMIUM
