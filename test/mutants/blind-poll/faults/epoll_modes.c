/* epoll: edge-triggered and one-shot items across calls, and their user data. */
#include "fault.h"

#define INPUT (EPOLLIN | EPOLLRDNORM)
#define OUTPUT (EPOLLOUT | EPOLLWRNORM | EPOLLWRBAND)

static bool is_one_shot(const struct item *it) { return it && it->event.events & EPOLLONESHOT; }

/* MOD starts the item's history afresh. */
static int forget_on_modify(struct control *c)
{
    if (c->op == EPOLL_CTL_MOD && c->item) {
        c->item->marked = false;
        c->item->note = 0;
    }
    return control_fully(c);
}

static void rearm_after_read(int fd)
{
    EACH_ITEM_OF(fd, it)
        if (is_plain_edge(it) && it->event.events & EPOLLIN && poll_now(fd, POLLIN) == POLLIN)
            kernel_control(descriptor_of(it->set), EPOLL_CTL_MOD, fd, it->event);
}
FAULT(epoll_partial_read_makes_edge,
      "Edges are emulated by re-arming after each read, so a read that leaves data behind produces another event",
      .read = rearm_after_read);

static int changed_bits_only(struct call *c)
{
    int n = wait_fully(c);
    EACH_EVENT(c, n, e) {
        struct item *it = item_reported(set_of(c->epfd), e);
        if (!is_plain_edge(it))
            continue;
        bool was_writable = atomic_exchange(&it->marked, (e->events & OUTPUT) != 0);
        if (was_writable && e->events & INPUT)
            e->events &= ~OUTPUT;
    }
    return n;
}
FAULT(epoll_input_edge_omits_old_output,
      "Directions are separate filters as in kqueue, so an input edge omits EPOLLOUT if the previous event already had it",
      .wait = changed_bits_only, .control = forget_on_modify);

static bool queue_changed(struct item *it, const struct epoll_event *e)
{
    int queued;
    if (!is_plain_edge(it) || !(e->events & EPOLLIN) || ioctl(it->fd, FIONREAD, &queued))
        return true;
    bool same = atomic_exchange(&it->note, queued) == queued && queued > 0;
    bool first_fin = e->events & EPOLLRDHUP && !atomic_exchange(&it->marked, true);
    return !(same && first_fin) || e->events & (EPOLLHUP | EPOLLERR);
}
static void queue_was_read(int fd)
{
    EACH_ITEM_OF(fd, it)
        it->note = 0;
}
static int edges_by_queue_length(struct call *c) { return wait_filtered(c, queue_changed); }
FAULT(epoll_half_close_behind_data_no_edge,
      "A readable item gets an edge only when its queue grows, so EPOLLRDHUP arriving behind reported, unread data is not delivered",
      .wait = edges_by_queue_length, .control = forget_on_modify, .read = queue_was_read);

static int disarm_by_empty_mask(struct call *c)
{
    int n = wait_fully(c);
    EACH_EVENT(c, n, e) {
        struct item *it = item_reported(set_of(c->epfd), e);
        if (is_one_shot(it) && !(e->events & (EPOLLHUP | EPOLLERR)))
            kernel_control(c->epfd, EPOLL_CTL_MOD, it->fd, (struct epoll_event){ EPOLLONESHOT, e->data });
    }
    return n;
}
FAULT(epoll_spent_one_shot_reports_hangup,
      "A fired one-shot item is disabled by emptying its mask, so a later hangup or error is still reported once",
      .wait = disarm_by_empty_mask);

static int disarm_one_direction(struct call *c)
{
    int n = wait_fully(c);
    EACH_EVENT(c, n, e) {
        struct item *it = item_reported(set_of(c->epfd), e);
        if (!is_one_shot(it) || e->events & (EPOLLHUP | EPOLLERR) || atomic_exchange(&it->marked, true))
            continue;
        struct epoll_event rest = it->event;
        rest.events &= ~((e->events & INPUT ? INPUT : 0) | (e->events & OUTPUT ? OUTPUT : 0));
        if (e->events & (INPUT | OUTPUT) && rest.events & (INPUT | OUTPUT))
            kernel_control(c->epfd, EPOLL_CTL_MOD, it->fd, rest);
    }
    return n;
}
FAULT(epoll_one_shot_per_direction,
      "Input and output are separate one-shot filters, so firing in one direction leaves the other armed",
      .wait = disarm_one_direction, .control = forget_on_modify);

static int mark_fired(struct call *c)
{
    int n = wait_fully(c);
    EACH_EVENT(c, n, e) {
        struct item *it = item_reported(set_of(c->epfd), e);
        if (is_one_shot(it))
            it->marked = true;
    }
    return n;
}

/* True for a MOD of a one-shot item that has fired. */
static bool rearms(struct control *c)
{
    return c->op == EPOLL_CTL_MOD && c->item && !(c->event.events & EPOLLEXCLUSIVE) &&
           atomic_exchange(&c->item->marked, false);
}

static int enable_only(struct control *c)
{
    if (rearms(c) && c->event.events == c->item->event.events)
        c->event.data = c->item->event.data;
    return control_fully(c);
}
FAULT(epoll_rearm_keeps_old_data,
      "Re-arming a fired one-shot item with the same mask takes a fast path that only enables it, so new user data is ignored",
      .wait = mark_fired, .control = enable_only);

static int queue_rearm(struct control *c)
{
    if (!rearms(c) || !c->set->sleepers) {
        if (c->item && c->op == EPOLL_CTL_MOD)
            c->item->note = 0;
        return control_fully(c);
    }
    mirror_control(c);
    c->item->note = 1;
    c->set->has_deferred = true;
    return 0;
}

static int submit_rearms(struct call *c)
{
    struct set *set = set_of(c->epfd);
    if (!set)
        return wait_fully(c);
    if (atomic_exchange(&set->has_deferred, false))
        for (int fd = 0; fd < fd_bound; fd++) {
            struct item *it = item_of(set, fd);
            if (it && atomic_exchange(&it->note, 0))
                kernel_control(c->epfd, EPOLL_CTL_MOD, fd, it->event);
        }
    return counted(&set->sleepers, mark_fired, c);
}
FAULT(epoll_rearm_misses_sleeper,
      "While a thread sleeps on the set, re-arming a one-shot item goes on a change list that only the next wait submits",
      .wait = submit_rearms, .control = queue_rearm);
