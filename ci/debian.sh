# Downloads from Debian's archive, with an apt state of its own: the machine's sources,
# package lists and architectures stay as they are, and root is not needed.

cache=${SELECTCHECK_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/selectcheck}
mkdir -p "$cache"
cache=$(cd "$cache" && pwd)
work=$(mktemp -d "$cache/download.XXXXXX")
trap 'rm -rf "$work"' EXIT

# Prints the URI, release and component of the distribution's own repositories: another vendor's may lack the
# architecture. GitHub's runners name theirs through a list, as mirror+file:/etc/apt/apt-mirrors.txt.
own_repositories() {
  apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' 'Identifier: Packages' |
    sort -u | awk '$1 ~ /debian|ubuntu|^mirror[+:]/ && ($3 == "main" || $3 == "universe")'
}

# Prepares `private_apt` to see Debian's packages of architecture $1, or with "source" the source packages.
open_archive() {
  local type=deb architecture=$1 repositories
  if [[ $1 == source ]]; then type=deb-src architecture=$(dpkg --print-architecture); fi
  repositories=$(own_repositories)
  if [[ -z $repositories ]]; then
    echo "selectcheck: apt's sources name no Debian or Ubuntu mirror" >&2
    exit 3
  fi
  if grep -qs '^ID=ubuntu' /etc/os-release; then
    # Ubuntu has neither Debian's kernels nor its versions. It does have the keys that vouch for Debian's archive.
    use_repositories deb "$(dpkg --print-architecture)" "$repositories"
    private_apt get download -qq debian-archive-keyring >&2
    dpkg-deb -x "$work"/debian-archive-keyring*.deb "$work/keys"
    rm "$work"/debian-archive-keyring*.deb
    repositories="[signed-by=$work/keys/usr/share/keyrings/debian-archive-keyring.gpg]"
    repositories+=" ${SELECTCHECK_DEBIAN_MIRROR:-http://deb.debian.org/debian} bookworm main"
  fi
  use_repositories "$type" "$architecture" "$repositories"
}

use_repositories() {
  local type=$1 architecture=$2
  mkdir -p "$work"/{lists/partial,sources}
  sed "s/^/$type /" <<<"$3" >"$work/sources.list"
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
