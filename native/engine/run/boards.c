/* The memory through which the supervisor learns where a worker was when it died. */
#include "run.h"

#ifndef SC_NO_FORK
#if defined(SC_WHEREABOUTS) && !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)

#define MOST_BOARDS 32

static sc_board *boards;

static sc_board *board_at(int place) { return boards && place < MOST_BOARDS ? boards + place : NULL; }

void sc_clear_board(int place) {
  static int is_tried;
  if (!is_tried) {
    void *memory = mmap(NULL, MOST_BOARDS * sizeof *boards, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    boards = memory == MAP_FAILED ? NULL : memory;
    is_tried = 1;
  }
  if (board_at(place)) memset(board_at(place), 0, sizeof *boards);
}

void sc_take_board(int place) { sc_use_board(board_at(place)); }

void sc_report_board(int place, const sc_job *job, int status, int has_hung) {
  int signal_number = !has_hung && WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  sc_line line;
  if (sc_line_whereabouts(&line, job, board_at(place), signal_number, has_hung)) sc_relay_send(&line);
}

#else
void sc_clear_board(int place) { (void)place; }
void sc_take_board(int place) { (void)place; }
void sc_report_board(int place, const sc_job *job, int status, int has_hung) {
  (void)place, (void)job, (void)status, (void)has_hung;
}
#endif
#endif
