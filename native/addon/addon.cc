// The host front end. It forks one supervisor off the event loop and hands Node the pipe that
// the observations arrive on. Node's own signals, descriptors and limits are never touched.
#include <dlfcn.h>
#include <fcntl.h>
#include <napi.h>
#include <pthread.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <string>
#include <system_error>
#include <thread>

#include "../engine/engine.h"

namespace {

[[noreturn]] void BecomeSupervisor(std::string& plan, const std::string& scratch, int output) {
  // Out of the terminal's process group: on Ctrl-C the harness decides when the probe stops.
  setsid();
  dup2(output, 1);
  dup2(output, 2);
  close(0);
  sc_close_inherited(0);
  // setenv takes a lock that another thread may have held at the fork.
  static std::string tmpdir = "TMPDIR=" + scratch;
  static char* environment[] = {tmpdir.data(), nullptr};
  environ = environment;
  _exit(sc_serve(plan.data(), 0));
}

// Calls `notify(pid)` once the supervisor runs, and `notify(0)` once it has ended.
void Supervise(std::string plan, std::string scratch, int output, Napi::ThreadSafeFunction notify) {
  auto tell = [&notify](pid_t pid) {
    notify.BlockingCall([pid](Napi::Env env, Napi::Function callback) {
      callback.Call({Napi::Number::New(env, pid)});
    });
  };
  // Until the engine resets them, the child has Node's handlers, which write to Node's pipes.
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, nullptr);
  pid_t pid = fork();
  if (pid == 0) BecomeSupervisor(plan, scratch, output);
  close(output);
  if (pid > 0) {
    tell(pid);
    while (waitpid(pid, nullptr, 0) < 0 && errno == EINTR) continue;
  }
  tell(0);
  notify.Release();
}

// start(plan, scratchFolder, notify) returns the descriptor to read observations from.
Napi::Value Start(const Napi::CallbackInfo& info) {
  Napi::Env env = info.Env();
  if (!info[0].IsString() || !info[1].IsString() || !info[2].IsFunction())
    throw Napi::TypeError::New(env, "start(plan: string, scratch: string, notify: function)");
  int ends[2];
  if (pipe(ends) < 0) throw Napi::Error::New(env, std::string("pipe: ") + std::strerror(errno));
  for (int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  auto notify = Napi::ThreadSafeFunction::New(env, info[2].As<Napi::Function>(), "selectcheck", 0, 1);
  try {
    std::thread(Supervise, info[0].As<Napi::String>().Utf8Value(), info[1].As<Napi::String>().Utf8Value(),
                ends[1], notify)
        .detach();
  } catch (const std::system_error& error) {
    notify.Release();
    for (int end : ends) close(end);
    throw Napi::Error::New(env, error.what());
  }
  return Napi::Number::New(env, ends[0]);
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  // After every fork, libuv's atfork handler closes two descriptors by number and opens two more,
  // which would wreck a case's. _Fork runs no handlers; without it there is no `start`.
  auto bare_fork = reinterpret_cast<int (*)()>(dlsym(RTLD_DEFAULT, "_Fork"));
  sc_fork_with(bare_fork);
  if (bare_fork) exports.Set("start", Napi::Function::New(env, Start));
  return exports;
}

}  // namespace

NODE_API_MODULE(selectcheck, Init)
