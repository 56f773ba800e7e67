# Known failures of linux-ppc64le, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- target: linux-ppc64le
  system: Linux
  libc: glibc
  architecture: ppc64le, 64-bit
  entries: [ select, pselect, sys_newselect, sys_pselect6 ]
  lacks: []
