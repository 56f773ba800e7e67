# Known failures of valgrind, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- case: errors.unopened.past-table
  entry: select
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table
  entry: pselect
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table
  entry: sys_select
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table
  entry: sys_pselect6
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table-beside-ready
  entry: select
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table-beside-ready
  entry: pselect
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table-beside-ready
  entry: sys_select
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: errors.unopened.past-table-beside-ready
  entry: sys_pselect6
  observed: "result: -1 EBADF at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: memory.sigset-size.without-mask
  entry: sys_pselect6
  observed: "result: -1 EINVAL at step 4"
  reason: The size is checked even beside a null mask
- case: nfds.above-setsize.int-max
  entry: select
  observed: "result: -1 EFAULT at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: nfds.above-setsize.int-max
  entry: pselect
  observed: "result: -1 EFAULT at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: nfds.above-setsize.int-max
  entry: sys_select
  observed: "result: -1 EFAULT at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: nfds.above-setsize.int-max
  entry: sys_pselect6
  observed: "result: -1 EFAULT at step 2"
  reason: Valgrind's own descriptors make the descriptor table large
- case: signals.mask-in-handler
  entry: pselect
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
- case: signals.mask-in-handler
  entry: sys_pselect6
  observed: "blocked: {SIGHUP, SIGUSR1} at step 2"
  reason: The handler runs under the caller's mask, and not under pselect's
