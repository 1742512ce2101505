#pragma once

namespace tetherplan {

/// The whole `tetherplan` command. It throws nothing. The host leaves SIGINT at its default
/// action: Ctrl-C may end the process at any moment, since results are written all or none.
/// @return 0 done and clean; 1 mission unfinished or a safety fault; 2 bad usage or input.
int cli_main(int argc, char** argv);

}  // namespace tetherplan
