/* epoll: creation, epoll_ctl, nesting and the life of an item. */
#include "fault.h"

static int needs_spare_slot(int epfd)
{
    int spare = syscall(SYS_dup, epfd);
    syscall(SYS_close, spare < 0 ? epfd : spare);
    return spare < 0 ? -EMFILE : epfd;
}
FAULT(epoll_create_needs_two_slots,
      "The instance is opened under a temporary descriptor first, so creation gives EMFILE when exactly one slot is free",
      .created = needs_spare_slot);

static int lax_exclusive(struct control *c)
{
    const uint32_t extra = EPOLLRDHUP | EPOLLPRI;
    if (c->op != EPOLL_CTL_ADD || c->event.events & EPOLLONESHOT || set_of(c->fd))
        return control_fully(c);
    /* The kernel takes these bits only on an ordinary item. */
    if (c->event.events & extra &&
        !(c->event.events & (EPOLLRDNORM | EPOLLWRNORM | EPOLLRDBAND | EPOLLWRBAND | EPOLLMSG)))
        c->event.events &= ~EPOLLEXCLUSIVE;
    return control_fully(c);
}
FAULT(epoll_exclusive_allows_rdhup_and_pri,
      "The bits allowed beside EPOLLEXCLUSIVE are taken from the manual's list of event types, so EPOLLRDHUP and EPOLLPRI do not give EINVAL",
      .control = lax_exclusive);

static void remove_item(int epfd, int fd)
{
    struct set *set = set_of(epfd);
    control_fully(&(struct control){ epfd, EPOLL_CTL_DEL, fd, .set = set, .item = item_of(set, fd) });
}

static int modify_by_replacing(struct control *c)
{
    int result = control_fully(c);
    if (c->op == EPOLL_CTL_MOD && c->item && result == -EINVAL)
        remove_item(c->epfd, c->fd);
    return result;
}
FAULT(epoll_refused_modify_drops_item,
      "MOD unlinks the item before it checks the flags, so a MOD refused with EINVAL leaves the descriptor unregistered",
      .control = modify_by_replacing);

/* What a deleted item left behind, by descriptor. */
static struct trace { const struct set *set; unsigned generation; } traces[MAX_FD];

static void leave_trace(const struct control *c) { traces[c->fd] = (struct trace){ c->set, c->set->generation }; }
static void clear_trace(int fd) { traces[fd].set = NULL; }

static bool has_trace(int fd, const struct set *set)
{
    return set && fd >= 0 && fd < MAX_FD && traces[fd].set == set && traces[fd].generation == set->generation;
}

static int recycle_exclusive(struct control *c)
{
    if (c->op == EPOLL_CTL_MOD && c->item && has_trace(c->fd, c->set))
        return -EINVAL;
    bool exclusive = c->item && c->item->event.events & EPOLLEXCLUSIVE;
    int result = control_fully(c);
    if (!result && c->op == EPOLL_CTL_DEL && exclusive)
        leave_trace(c);
    return result;
}
FAULT(epoll_exclusive_mark_survives_delete,
      "DEL leaves the exclusive mark in the descriptor's slot, so MOD still gives EINVAL after the descriptor is added again without it",
      .control = recycle_exclusive, .closing = clear_trace, .replacing = clear_trace);

static int keep_parent_link(struct control *c)
{
    if (c->op == EPOLL_CTL_ADD && c->set && has_trace(c->epfd, set_of(c->fd)) &&
        !(c->event.events & EPOLLEXCLUSIVE))
        return -ELOOP;
    int result = control_fully(c);
    if (!result && c->op == EPOLL_CTL_DEL && c->set && set_of(c->fd))
        leave_trace(c);
    return result;
}
FAULT(epoll_deleted_link_counts_as_loop,
      "DEL of a nested set keeps its parent link, so nesting the two the other way round afterwards gives ELOOP",
      .control = keep_parent_link, .closing = clear_trace, .replacing = clear_trace);

/* The depth bound covers loops made by changes that this process did not see. */
static bool reaches(const struct set *from, const struct set *to, int depth)
{
    if (from == to)
        return true;
    for (int fd = 0; depth && fd < fd_bound; fd++)
        if (set_of(fd) && item_of(from, fd) && reaches(set_of(fd), to, depth - 1))
            return true;
    return false;
}

static int visited_means_loop(struct control *c)
{
    const struct set *added = set_of(c->fd);
    if (c->op != EPOLL_CTL_ADD || !c->set || !added || added == c->set || c->item ||
        c->event.events & EPOLLEXCLUSIVE)
        return control_fully(c);
    for (int fd = 0; fd < fd_bound; fd++) {
        const struct set *shared = set_of(fd);
        if (shared && shared != added && reaches(added, shared, 5) && reaches(c->set, shared, 5))
            return -ELOOP;
    }
    return control_fully(c);
}
FAULT(epoll_diamond_refused_as_loop,
      "The loop check treats any set visited twice as a cycle, so two nested sets that share an inner set give ELOOP",
      .control = visited_means_loop);

static void unregister_number(int fd)
{
    EACH_ITEM_OF(fd, it)
        remove_item(descriptor_of(it->set), fd);
}
FAULT(epoll_dup2_removes_item,
      "dup2 and dup3 purge the target number from every set, although a duplicate keeps the old description open",
      .replacing = unregister_number);

static void tear_down_inherited(int epfd)
{
    struct set *set = set_of(epfd);
    for (int fd = 0; set && set->references == 1 && fd < fd_bound; fd++) {
        struct item *it = item_of(set, fd);
        if (it && it->inherited)
            remove_item(epfd, fd);
    }
}
FAULT(epoll_child_closing_set_empties_it,
      "References to a set are counted per process, so a child that closes its copy removes the items it shares with its parent",
      .closing = tear_down_inherited);

#define WATCH_QUOTA 4096

static void leak_watch(int fd)
{
    EACH_ITEM_OF(fd, it) {
        struct set *set = it->set;
        if (set)
            set->closed_items++;
    }
}

static int charge_quota(struct control *c)
{
    int result = control_fully(c);
    if (result || c->op != EPOLL_CTL_ADD || !c->set || c->set->closed_items < WATCH_QUOTA)
        return result;
    remove_item(c->epfd, c->fd);
    return -ENOSPC;
}
FAULT(epoll_closed_items_exhaust_set,
      "Items removed by close leave tombstones that are never reclaimed, so ADD gives ENOSPC after 4096 of them",
      .control = charge_quota, .closing = leak_watch);
