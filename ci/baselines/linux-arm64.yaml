# Known failures of linux-arm64, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: linux-arm64
  system: Linux
  libc: glibc
  architecture: arm, 64-bit
  entries: [ select, pselect, sys_pselect6 ]
  lacks: []
