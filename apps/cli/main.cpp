#include "cli/cli.hpp"

int main(int argc, char** argv) { return tetherplan::cli_main(argc, argv); }
