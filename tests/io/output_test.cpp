#include "io/output.hpp"

#include <sys/resource.h>

#include <csignal>

#include "io/scratch.hpp"

namespace tetherplan {
namespace {

using Names = std::set<std::string>;

/// Tries to replace a result in a process whose files cannot grow past 1 kB.
void write_to_a_full_disk(const Scratch& scratch) {
  const rlimit none{0, 0};
  const rlimit small{1024, 1024};
  setrlimit(RLIMIT_CORE, &none);
  setrlimit(RLIMIT_FSIZE, &small);
  write_files(scratch.path(), {{"a", "new"}, {"b", std::string(5000, 'x')}}, {"stale"});
}

class Output : public testing::Test {
 protected:
  void SetUp() override {
    for (const char* name : {"a", "b", "stale"}) scratch.write(name, "old");
  }

  void expect_old_result() const {
    for (const char* name : {"a", "b", "stale"}) EXPECT_EQ(scratch.read(name), "old") << name;
  }

  Scratch scratch;
};

TEST_F(Output, ReplacesAResultAndRemovesOnlyItsStaleFiles) {
  write_files(scratch.path(), {{"a", "new"}, {"c", ""}}, {"stale", "absent", "a"});
  EXPECT_EQ(scratch.names(), (Names{"a", "b", "c"}));
  EXPECT_EQ(scratch.read("a"), "new");
  EXPECT_EQ(scratch.read("b"), "old");
}

TEST_F(Output, AFailedWriteLeavesTheEarlierResultAndNothingElse) {
  const auto attempt = [&] {
    std::signal(SIGXFSZ, SIG_IGN);
    std::_Exit(has(error_of([&] { write_to_a_full_disk(scratch); }), "b: cannot be written") ? 2
                                                                                             : 0);
  };
  EXPECT_EXIT(attempt(), testing::ExitedWithCode(2), "");
  expect_old_result();
  EXPECT_EQ(scratch.names(), (Names{"a", "b", "stale"}));
}

TEST_F(Output, DeathInMidWriteLeavesTheEarlierResult) {
  EXPECT_EXIT(write_to_a_full_disk(scratch), testing::KilledBySignal(SIGXFSZ), "");
  expect_old_result();
}

TEST_F(Output, AFailedRenameUndoesTheOnesBeforeIt) {
  const auto write = [&] {
    write_files(scratch.path(), {{"a", "new"}, {"c", "new"}, {"no/folder", ""}, {"b", ""}},
                {"stale"});
  };
  EXPECT_TRUE(has(error_of(write), "no/folder: cannot be written"));
  expect_old_result();
  EXPECT_EQ(scratch.names(), (Names{"a", "b", "stale"}));
}

TEST_F(Output, TestingAFolderLeavesNothingBehind) {
  require_writable(scratch.path() / "new/folder");
  EXPECT_TRUE(has(error_of([&] { require_writable(scratch.path() / "a/out"); }),
                  "a/out: cannot be written: Not a directory"));
  EXPECT_EQ(scratch.names(), (Names{"a", "b", "stale"}));
}

TEST_F(Output, ASingleFileIsWrittenThroughALinkButNotOverAFolder) {
  std::filesystem::create_symlink("a", scratch.path() / "link");
  write_file(scratch.path() / "link", "new");
  EXPECT_EQ(scratch.read("a"), "new");
  EXPECT_TRUE(has(error_of([&] { write_file(scratch.path(), ""); }), "it is a folder"));
}

}  // namespace
}  // namespace tetherplan
