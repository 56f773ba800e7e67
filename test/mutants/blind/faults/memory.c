/* Pointer checks made by the kernel, so that a bad pointer never crashes here. */
#include "fault.h"
#include <linux/futex.h>

static bool word_readable(uintptr_t at)
{
    /* The set is fetched before the invalid `how` is noticed. */
    return at && syscall(SYS_rt_sigprocmask, -1, at, NULL, KERNEL_SIGSET_SIZE) < 0 && errno == EINVAL;
}

static bool word_writable(uintptr_t at)
{
    static int unused;
    /* Atomically adds zero. */
    return syscall(SYS_futex, &unused, FUTEX_WAKE_OP_PRIVATE, 0, 0, at,
                   FUTEX_OP(FUTEX_OP_ADD, 0, FUTEX_OP_CMP_EQ, 0)) >= 0;
}

/* No object here is larger than a page, so its two ends decide. */
static bool both_ends(const void *p, size_t size, bool (*good)(uintptr_t))
{
    uintptr_t first = (uintptr_t)p & ~7UL, last = ((uintptr_t)p + size - 1) & ~7UL;
    return !size || (good(first) && (first / 4096 == last / 4096 || good(last)));
}

bool can_read(const void *p, size_t size) { return both_ends(p, size, word_readable); }
bool can_write(void *p, size_t size) { return both_ends(p, size, word_writable); }
