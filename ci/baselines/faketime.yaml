# Known failures of faketime, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

- case: timeout.left-after-expiry.watching
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-expiry.sleeping
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-expiry.brief
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-waking.whole-seconds
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-waking.fraction
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-waking.no-borrow
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-waking.a-year
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-when-ready
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-signal
  entry: select
  observed: "timeout: unchanged at step 3"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.left-after-interrupted-sleep
  entry: select
  observed: "timeout: unchanged at step 2"
  reason: libfaketime passes on a copy of the timeout
- case: timeout.reused
  entry: select
  observed: "timeout: unchanged at step 2, 3"
  reason: libfaketime passes on a copy of the timeout
