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

static bool every_page(const void *p, size_t size, bool (*good)(uintptr_t))
{
    uintptr_t end;
    if (__builtin_add_overflow((uintptr_t)p, size, &end))
        return false;
    for (uintptr_t at = (uintptr_t)p; at < end; at = (at | 4095) + 1)
        if (!good(at & ~7UL))
            return false;
    return true;
}

bool can_read(const void *p, size_t size) { return every_page(p, size, word_readable); }
bool can_write(void *p, size_t size) { return every_page(p, size, word_writable); }
