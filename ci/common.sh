# Shared by the scripts beside it.

package=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

selectcheck() { node "$package/bin/selectcheck.js" "$@"; }

# A checkout, as a GitHub Action is, has to be built first; an installed package already is.
if [[ -f $package/scripts/build.js && -f $package/package-lock.json ]]; then node "$package/scripts/build.js"; fi

reports=(results.json findings.json report.md report.html junit.xml results.tap)

# Whatever stops a job, no report of an earlier one is left in folder $1 to be published as its own.
remove_reports() { rm -f -- "${reports[@]/#/"$1"/}"; }

# Runs selectcheck, adds the report in folder $1 to GitHub's job summary, and exits as it did.
publish_and_exit() {
  local out=$1 status=0
  shift
  remove_reports "$out"
  selectcheck "$@" --out "$out" || status=$?
  if [[ -n ${GITHUB_STEP_SUMMARY:-} && -f $out/report.md ]]; then cat "$out/report.md" >>"$GITHUB_STEP_SUMMARY"; fi
  exit "$status"
}
