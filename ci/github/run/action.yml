name: selectcheck
description: Run the select() conformance suite on one target, against a baseline, and publish the reports.

inputs:
  target: { description: A built-in target or one from targets-file. The default is host., default: '' }
  targets-file: { description: A YAML file of your own targets., default: '' }
  cc: { description: A compiler and its flags to build the probe with., default: '' }
  libs: { description: What follows the sources on the link line., default: '' }
  port: { description: A C file that takes the place of the probe's POSIX layer., default: '' }
  exec: { description: A launcher to start the probe behind., default: '' }
  as-root: { description: 'true or false: whether to run under sudo. By default only gvisor does.', default: '' }
  calls: { description: 'The calls to test, as select,poll,epoll or all. The default is select.', default: '' }
  profile: { description: linux or posix., default: linux }
  baseline: { description: A file of known failures., default: '' }
  shard: { description: 'The part of the suite to run, as I/N.', default: '' }
  filter: { description: A glob over case ids., default: '' }
  exclude: { description: 'Globs over the ids of cases to leave out, with spaces or lines between them.', default: '' }
  time-scale: { description: A factor for delays and upper time bounds., default: '' }
  artifact:
    description: The name of the uploaded reports. It must differ between jobs, and start with selectcheck-results- for the merge action to find it.
    default: selectcheck-results-${{ github.job }}

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v5
      # Left on, the cache would look for the package manager of the calling repository.
      with: { node-version: 22, package-manager-cache: false }
    - if: inputs.target != ''
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/../../install-packages.sh" "$SELECTCHECK_TARGET"
      env:
        SELECTCHECK_TARGET: ${{ inputs.target }}
        SELECTCHECK_TARGETS_FILE: ${{ inputs.targets-file }}
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/../../run-target.sh"
      env:
        SELECTCHECK_TARGET: ${{ inputs.target }}
        SELECTCHECK_TARGETS_FILE: ${{ inputs.targets-file }}
        SELECTCHECK_CC: ${{ inputs.cc }}
        SELECTCHECK_LIBS: ${{ inputs.libs }}
        SELECTCHECK_PORT: ${{ inputs.port }}
        SELECTCHECK_EXEC: ${{ inputs.exec }}
        SELECTCHECK_AS_ROOT: ${{ inputs.as-root }}
        SELECTCHECK_CALLS: ${{ inputs.calls }}
        SELECTCHECK_PROFILE: ${{ inputs.profile }}
        SELECTCHECK_BASELINE: ${{ inputs.baseline }}
        SELECTCHECK_SHARD: ${{ inputs.shard }}
        SELECTCHECK_FILTER: ${{ inputs.filter }}
        SELECTCHECK_EXCLUDE: ${{ inputs.exclude }}
        SELECTCHECK_TIME_SCALE: ${{ inputs.time-scale }}
        SELECTCHECK_OUT: selectcheck-results
    - if: always()
      uses: actions/upload-artifact@v6
      with:
        name: ${{ inputs.artifact }}
        path: selectcheck-results
