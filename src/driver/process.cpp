#include "driver/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "driver/signals.hpp"

namespace coboo {
namespace {

std::vector<char*> pointersTo(const std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (const std::string& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

std::vector<std::string> environmentWith(const std::string& temporaryFolder) {
  std::vector<std::string> variables;
  if (!temporaryFolder.empty()) variables.push_back("TMPDIR=" + temporaryFolder);
  for (char** variable = environ; *variable != nullptr; ++variable) {
    if (!std::string_view(*variable).starts_with("TMPDIR=")) variables.emplace_back(*variable);
  }
  return variables;
}

pid_t spawn(const std::vector<std::string>& command, const std::vector<std::string>& environment,
            const Descriptor& output) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output.number(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output.number(), STDERR_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  pid_t child = 0;
  const int error = posix_spawnp(&child, command.front().c_str(), &actions, nullptr,
                                 pointersTo(command).data(), pointersTo(environment).data());
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    errno = error;
    failTo("start", command.front());
  }
  return child;
}

std::string contentOf(const Descriptor& file) {
  std::string content(std::max<off_t>(lseek(file.number(), 0, SEEK_END), 0), '\0');
  content.resize(std::max<ssize_t>(pread(file.number(), content.data(), content.size(), 0), 0));
  return content;
}

}  // namespace

ProcessResult runProcess(const std::vector<std::string>& command,
                         const std::string& temporaryFolder) {
  stopIfInterrupted();
  // Not a pipe: the end of that would wait for the child's own children, even after a signal.
  const Descriptor output(memfd_create("output", MFD_CLOEXEC));
  if (!output.isOpen()) failTo("keep the output of", command.front());

  const pid_t child = spawn(command, environmentWith(temporaryFolder), output);
  const SignalRelay relay(child);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) failTo("wait for", command.front());
  }
  stopIfInterrupted();
  return {.status = WIFEXITED(status) ? WEXITSTATUS(status) : 0,
          .signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0,
          .output = contentOf(output)};
}

void becomeProgram(const Descriptor& executable, const std::vector<std::string>& arguments) {
  fexecve(executable.number(), pointersTo(arguments).data(), environ);
  failTo("run", arguments.front());
}

}  // namespace coboo
