/* This process's view of its epoll sets. It takes no locks, so it is safe across
 * fork and in signal handlers. Faults leave alone whatever it does not know. */
#include "fault.h"

#define DATA_BITS 18

static struct set sets[MAX_FD], *_Atomic set_at[MAX_FD];
static struct item items[MAX_FD][SETS_PER_FD], *_Atomic by_data[1 << DATA_BITS];
atomic_int fd_bound; /* above every descriptor that has a record */

static bool tracked(int fd) { return fd >= 0 && fd < MAX_FD; }

static void raise_bound(int fd)
{
    int bound = fd_bound;
    while (bound <= fd && !atomic_compare_exchange_weak(&fd_bound, &bound, fd + 1))
        continue;
}

struct set *set_of(int epfd) { return tracked(epfd) ? set_at[epfd] : NULL; }

int descriptor_of(const struct set *set)
{
    for (int fd = 0; set && fd < fd_bound; fd++)
        if (set_at[fd] == set)
            return fd;
    return -1;
}

static bool live(const struct item *it)
{
    const struct set *set = it->set;
    return set && set->references && it->generation == set->generation;
}

struct item *next_item(int fd, struct item *previous)
{
    if (!tracked(fd))
        return NULL;
    for (struct item *it = previous ? previous + 1 : items[fd]; it < items[fd] + SETS_PER_FD; it++)
        if (live(it))
            return it;
    return NULL;
}

struct item *item_of(const struct set *set, int fd)
{
    EACH_ITEM_OF(fd, it)
        if (it->set == set)
            return it;
    return NULL;
}

static size_t data_slot(const struct set *set, uint64_t data)
{
    return (data + (uintptr_t)set * 1000003) * 0x9e3779b97f4a7c15 >> (64 - DATA_BITS);
}

static struct item *with_data(const struct set *set, uint64_t data)
{
    struct item *it = by_data[data_slot(set, data)];
    return it && live(it) && it->set == set && it->event.data.u64 == data ? it : NULL;
}

/* The item behind an event; NULL unless its user data identifies it. */
struct item *item_reported(const struct set *set, const struct epoll_event *event)
{
    struct item *it = with_data(set, event->data.u64);
    return it && !it->shares_data ? it : NULL;
}

bool is_level(const struct item *it) { return it && !(it->event.events & (EPOLLET | EPOLLONESHOT)); }

bool is_plain_edge(const struct item *it)
{
    return it && (it->event.events & (EPOLLET | EPOLLONESHOT | EPOLLEXCLUSIVE)) == EPOLLET;
}

void mirror_create(int epfd)
{
    if (!tracked(epfd))
        return;
    mirror_close(epfd);
    for (struct set *set = sets; set < sets + MAX_FD; set++) {
        int unused = 0;
        if (set->references || !atomic_compare_exchange_strong(&set->references, &unused, 1))
            continue;
        set->generation++;
        set->sleepers = set->closed_items = 0;
        set->has_deferred = set->had_non_level = false;
        raise_bound(epfd);
        set_at[epfd] = set;
        return;
    }
}

static struct item *claim(struct set *set, int fd)
{
    for (struct item *it = items[fd]; it < items[fd] + SETS_PER_FD; it++) {
        struct set *old = it->set;
        if (live(it))
            continue;
        it->generation = set->generation;
        if (atomic_compare_exchange_strong(&it->set, &old, set))
            return it;
    }
    return NULL;
}

void mirror_control(const struct control *c)
{
    if (c->set && c->event.events & (EPOLLET | EPOLLONESHOT))
        c->set->had_non_level = true;
    if (!c->set || !tracked(c->fd))
        return;
    struct item *it = c->item;
    if (c->op == EPOLL_CTL_ADD && (it || (it = claim(c->set, c->fd)))) {
        raise_bound(c->fd);
        it->fd = c->fd;
        it->inherited = it->shares_data = it->marked = false;
        it->note = 0;
    }
    if (!it)
        return;
    if (c->op == EPOLL_CTL_DEL) {
        it->set = NULL;
        return;
    }
    struct item *twin = with_data(c->set, c->event.data.u64);
    if (twin != it)
        it->shares_data = twin != NULL;
    if (twin && twin != it)
        twin->shares_data = true;
    it->event = c->event;
    by_data[data_slot(c->set, c->event.data.u64)] = it;
}

void mirror_close(int fd)
{
    if (fd < 0 || fd >= fd_bound)
        return;
    EACH_ITEM_OF(fd, it)
        it->set = NULL;
    struct set *set = atomic_exchange(&set_at[fd], NULL);
    if (set)
        set->references--;
}

void mirror_dup(int from, int to)
{
    mirror_close(to);
    struct set *set = set_of(from);
    if (set && tracked(to)) {
        set->references++;
        raise_bound(to);
        set_at[to] = set;
    }
}

void mirror_fork(void)
{
    for (int fd = 0; fd < fd_bound; fd++) {
        EACH_ITEM_OF(fd, it)
            it->inherited = true;
        if (set_of(fd))
            set_of(fd)->sleepers = 0;
    }
}
