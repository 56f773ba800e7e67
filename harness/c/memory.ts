/** The C that puts an argument where a case wants it. */

/** Every copy follows a fence of this many bytes. */
const FENCE = 256;

export const MEMORY_HELPERS = {
  fenced: `/* A copy between two fences, which show whether the call writes outside it. */
static void *fenced(const void *data, size_t size) {
  char *room = memset(malloc(size + ${2 * FENCE}), 'F', size + ${2 * FENCE});
  return memcpy(room + ${FENCE}, data, size);
}`,
  free_fenced: `#define free_fenced(copy) free((char *)(copy) - ${FENCE})`,
  intact: `/* With a size of 0, it looks at the first fence alone. */
static int intact(const void *copy, size_t size) {
  const char *bytes = copy;
  for (int i = 0; i < ${FENCE}; i++)
    if (bytes[i - ${FENCE}] != 'F' || (size && bytes[size + i] != 'F')) return 0;
  return 1;
}`,
  at_page_end: `/* A copy that ends \`overhang\` bytes into an inaccessible page. */
static void *at_page_end(const void *data, size_t size, size_t overhang, int protection) {
  size_t page = sysconf(_SC_PAGESIZE), room = ((size + ${FENCE}) / page + 1) * page;
  char *pages = mmap(NULL, 2 * room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  must(pages == MAP_FAILED ? -1 : 0);
  memset(pages, 'F', room);
  void *copy = memcpy(pages + room + overhang - size, data, size);
  must(mprotect(pages, room, protection));
  must(mprotect(pages + room, room, PROT_NONE));
  return copy;
}`,
  unaligned_copy: `static void *unaligned_copy(const void *data, size_t size) {
  char *room = memset(malloc(${FENCE + 1} + size), 'F', ${FENCE + 1});
  return memcpy(room + ${FENCE + 1}, data, size);
}`,
  across_pages: `/* A copy whose first word ends a page. */
static void *across_pages(const void *data, size_t size, int flags) {
  size_t page = sysconf(_SC_PAGESIZE), room = (size / page + 2) * page;
  FILE *file = flags & MAP_ANONYMOUS ? NULL : tmpfile();
  if (file) must(ftruncate(fileno(file), room));
  char *pages = mmap(NULL, room, PROT_READ | PROT_WRITE, flags, file ? fileno(file) : -1, 0);
  must(pages == MAP_FAILED ? -1 : 0);
  if (flags & MAP_PRIVATE) mmap(pages, page, PROT_READ | PROT_WRITE, flags | MAP_FIXED, -1, 0);
  if (file) fclose(file);
  memset(pages, 'F', page);
  return memcpy(pages + page - sizeof(long), data, size);
}`,
};

/** An expression for a copy of the `size` bytes at `address`. With no placement, it lies between two fences. */
export function copyOf(address: string, size: string, placement: string | undefined): string {
  const [data, writable] = [`${address}, ${size}`, 'PROT_READ | PROT_WRITE'];
  const copies: Partial<Record<string, string>> = {
    'before-guard': `at_page_end(${data}, 0, ${writable})`,
    'read-only': `at_page_end(${data}, 0, PROT_READ)`,
    unmapped: `at_page_end(${data}, ${size}, ${writable})`,
    straddling: `at_page_end(${data}, ${size} / 2, ${writable})`,
    'across-pages': `across_pages(${data}, MAP_PRIVATE | MAP_ANONYMOUS)`,
    shared: `across_pages(${data}, MAP_SHARED | MAP_ANONYMOUS)`,
    'in-file': `across_pages(${data}, MAP_SHARED)`,
    unaligned: `unaligned_copy(${data})`,
  };
  return copies[placement ?? ''] ?? `fenced(${data})`;
}
