/* Descriptor sets. On a libc entry only the four macros change or read a member. */
#include "../calls.h"

#define WORD_BITS (8 * sizeof(unsigned long))
#define MAX_SET_TEXT (SC_LINE_MAX * 5 / 16)

/* Whether the macros were seen to keep each descriptor in the word where Linux has it. Such a set
 * can be made larger or smaller, and a word of it that is 0 has no members. */
static int is_array_of_words(void) {
  static int answer = -1;
  static union {
    sc_fd_set set;
    unsigned long words[2 * sizeof(sc_fd_set) / sizeof(long) + 1];
  } trial;
  int fits = SC_SET_IS_BITS && FD_SETSIZE % WORD_BITS == 0;
  size_t word;
  if (answer >= 0) return answer;
  for (word = 0; fits && word < FD_SETSIZE / WORD_BITS; word++) {
    fits = trial.words[word] == 0 && !FD_ISSET((int)(word * WORD_BITS + word % WORD_BITS), &trial.set);
    FD_SET((int)(word * WORD_BITS + word % WORD_BITS), &trial.set);
    fits = fits && trial.words[word] != 0;
  }
  return answer = fits;
}

int sc_set_open(sc_region *set, int raw, long long bits, const sc_op *op, const char *placement_key) {
  size_t bytes = ((size_t)bits + WORD_BITS - 1) / WORD_BITS * sizeof(long);
  if (raw || is_array_of_words()) return sc_region_open(set, bytes, op, placement_key);
  if (bits != FD_SETSIZE || sc_arg_is(op, placement_key, "straddling")) return sc_lacks("bit-array-sets");
  if (sc_region_open(set, sizeof(sc_fd_set), op, placement_key) < 0) return -1;
  FD_ZERO((sc_fd_set *)(void *)set->data);
  return 0;
}

/* A set larger than FD_SETSIZE is an array of fd_set, which keeps the macros within range. */
static sc_fd_set *part_holding(const sc_region *set, size_t fd) {
  return (sc_fd_set *)(void *)set->data + fd / FD_SETSIZE;
}

/* A raw entry's set may be unaligned. */
static unsigned long word_holding(const sc_region *set, size_t fd) {
  unsigned long word;
  memcpy(&word, set->data + fd / WORD_BITS * sizeof word, sizeof word);
  return word;
}

static void set_bit_of(sc_region *set, size_t fd) {
  unsigned long word = word_holding(set, fd) | 1UL << fd % WORD_BITS;
  memcpy(set->data + fd / WORD_BITS * sizeof word, &word, sizeof word);
}

static size_t members_in(size_t bytes, int raw) {
  if (raw || is_array_of_words()) return bytes * 8;
  return bytes < sizeof(sc_fd_set) ? 0 : FD_SETSIZE;
}

void sc_set_add(sc_region *set, int raw, long long fd) {
  if (fd < 0 || (unsigned long long)fd >= members_in(set->size, raw)) return;
  if (raw) set_bit_of(set, (size_t)fd);
  else FD_SET((int)(fd % FD_SETSIZE), part_holding(set, (size_t)fd));
}

int sc_set_has(const sc_region *set, int raw, size_t fd) {
  if (!set->data || fd >= members_in(set->readable, raw)) return 0;
  if (raw) return word_holding(set, fd) >> fd % WORD_BITS & 1;
  return FD_ISSET((int)(fd % FD_SETSIZE), part_holding(set, fd)) ? 1 : 0;
}

void sc_line_set(sc_line *line, const char *key, const sc_region *set, int raw) {
  size_t fd, first, end, text_limit = line->length + MAX_SET_TEXT;
  int has_words;
  if (!set->data) return;
  has_words = raw || is_array_of_words();
  end = members_in(set->readable, raw);
  sc_line_key(line, key);
  for (fd = 0; fd < end; fd++) {
    if (has_words && fd % WORD_BITS == 0 && fd + WORD_BITS <= end && word_holding(set, fd) == 0) {
      fd += WORD_BITS - 1;
      continue;
    }
    if (!sc_set_has(set, raw, fd)) continue;
    if (line->length >= text_limit) {
      line->is_cut = 1;
      return;
    }
    for (first = fd; sc_set_has(set, raw, fd + 1);) fd++;
    sc_line_item(line);
    sc_line_add_int(line, (long long)first);
    if (fd == first) continue;
    sc_line_add(line, ":");
    sc_line_add_int(line, (long long)fd);
  }
}
