# Downloads from this machine's Debian mirrors, with an apt state of its own: the machine's sources,
# package lists and architectures stay as they are, and root is not needed.

cache=${SELECTCHECK_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/selectcheck}
mkdir -p "$cache"
cache=$(cd "$cache" && pwd)
work=$(mktemp -d "$cache/download.XXXXXX")
trap 'rm -rf "$work"' EXIT

# Prepares `private_apt` to see the packages of architecture $1, or with "source" the source packages.
open_archive() {
  local type=deb architecture=$1
  if [[ $1 == source ]]; then type=deb-src architecture=$(dpkg --print-architecture); fi
  mkdir -p "$work"/{lists/partial,sources}
  # Only the distribution's own repositories: another vendor's may lack the architecture.
  apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' 'Identifier: Packages' |
    sort -u | awk -v type="$type" '$1 ~ /debian|ubuntu/ && $3 == "main" { print type, $0 }' >"$work/sources.list"
  if [[ ! -s $work/sources.list ]]; then
    echo "selectcheck: apt's sources name no Debian mirror" >&2
    exit 3
  fi
  apt_options=(
    -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/sources"
    -o "Dir::State::Lists=$work/lists" -o Dir::State::status=/dev/null -o "Dir::Cache=$work"
    -o "APT::Architecture=$architecture" -o "APT::Architectures=$architecture"
    -o Acquire::Languages=none -o Acquire::IndexTargets::deb::DEP-11::DefaultEnabled=false
    -o "APT::Sandbox::User=$(id -un)"
  )
  private_apt get update -qq >&2
}

# Runs apt-get or apt-cache, as $1 says, in the download folder.
private_apt() { (cd "$work" && "apt-$1" "${apt_options[@]}" "${@:2}"); }
