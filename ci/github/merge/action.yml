name: selectcheck merge
description: Merge the results of this workflow's selectcheck jobs into one report.

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v5
      # Left on, the cache would look for the package manager of the calling repository.
      with: { node-version: 22, package-manager-cache: false }
    - uses: actions/download-artifact@v7
      with:
        pattern: selectcheck-results-*
        path: selectcheck-results
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/../../merge.sh"
      env:
        SELECTCHECK_IN: selectcheck-results
        SELECTCHECK_OUT: selectcheck-report
    - if: always()
      uses: actions/upload-artifact@v6
      with:
        name: selectcheck-report
        path: selectcheck-report
