#include "cli/cli.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>
#include <cstdio>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/node.hpp"

namespace tetherplan {
namespace cli {
namespace {

/// The command that the flags chose.
using Action = std::function<int()>;

constexpr const char* exit_help =
    "Exit status: 0 done and clean; 1 mission unfinished or a safety fault; 2 bad usage or input.";

/// CLI11 alone would wrap -1 round, and read 010 as octal.
CLI::Option* add_whole_number(CLI::App& command, const std::string& flag, std::uint64_t& value,
                              std::uint64_t least, std::uint64_t most, const std::string& help) {
  const auto read = [=, &value](const std::string& text) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size() || value < least || value > most) {
      throw CLI::ValidationError(flag, "'" + text + "' is not a whole number from " +
                                           std::to_string(least) + " to " + std::to_string(most));
    }
  };
  return command.add_option_function<std::string>(flag, read, help)->type_name("N");
}

void add_rule(CLI::App& command, Rule& rule) {
  const auto read = [&rule](const std::string& name) {
    if (name != "layered" && name != "paper") {
      throw CLI::ValidationError("--rule", "'" + name + "' is neither layered nor paper");
    }
    rule = name == "paper" ? Rule::paper : Rule::layered;
  };
  command
      .add_option_function<std::string>("--rule", read,
                                        "layered (default), or paper: the NEPTUNE baseline")
      ->type_name("RULE");
}

std::string not_empty(const std::string& path) { return path.empty() ? "the path is empty" : ""; }

template <class Path>
CLI::Option* add_path(CLI::App& command, const std::string& name, Path& path,
                      const std::string& help) {
  return command.add_option(name, path, help)
      ->type_name(name == "--out" ? "DIR" : "FILE")
      ->check(not_empty);
}

CLI::App& add_command(CLI::App& app, const std::string& name, const std::string& what,
                      const std::string& examples) {
  return *app.add_subcommand(name, what)->footer("Examples:\n" + examples + "\n" + exit_help);
}

void add_run(CLI::App& app, Action& action) {
  const auto arguments = std::make_shared<RunArguments>();
  CLI::App& command = add_command(app, "run", "Fly a mission in simulated time, and judge it",
                                  "  tetherplan run site.yaml --out out\n"
                                  "  tetherplan run site.yaml --seed 7 --physics\n");
  add_path(command, "SCENARIO", arguments->scenario, "The site, team and mission")->required();
  add_path(command, "--out", arguments->out,
           "Folder for the log, summary and report (default out)");
  add_whole_number(command, "--seed", arguments->simulation.seed, 0, UINT64_MAX,
                   "Sets replanning phases and network draws (default 1)");
  add_rule(command, arguments->simulation.rule);
  command.add_flag("--physics", arguments->simulation.physics,
                   "Simulate vehicles and cables, and judge what they do");
  command.callback([&action, arguments] { action = [=] { return run_command(*arguments); }; });
}

void add_check(CLI::App& app, Action& action) {
  const auto arguments = std::make_shared<CheckArguments>();
  CLI::App& command =
      add_command(app, "check", "Validate a scenario or, given a log, judge that flight",
                  "  tetherplan check site.yaml\n"
                  "  tetherplan check site.yaml flight.csv --physics --out review\n");
  add_path(command, "SCENARIO", arguments->scenario, "The site, team and mission")->required();
  auto* log = add_path(command, "LOG", arguments->log, "A CSV with at least t, robot, x and y");
  command.add_flag("--json", arguments->json, "Print the verdict as JSON");
  command.add_flag("--physics", arguments->physics,
                   "Simulate cables along the log; with none, apply vehicles' margins");
  add_path(command, "--out", arguments->out, "Folder for report.html")->needs(log);
  command.callback([&action, arguments] { action = [=] { return check_command(*arguments); }; });
}

void add_bench(CLI::App& app, Action& action) {
  const auto arguments = std::make_shared<BenchArguments>();
  CLI::App& command = add_command(app, "bench", "Fly scenarios over many seeds, and print a table",
                                  "  tetherplan bench site.yaml yard.yaml --seeds 30\n");
  add_path(command, "SCENARIO", arguments->scenarios, "One or more")->required();
  add_whole_number(command, "--seeds", arguments->seeds, 1, 100'000,
                   "Fly each with seeds 1 to N (default 10)");
  add_rule(command, arguments->simulation.rule);
  command.add_flag("--physics", arguments->simulation.physics, "Simulate vehicles and cables");
  command.add_flag("--json", arguments->json, "Print the table as JSON");
  command.callback([&action, arguments] { action = [=] { return bench_command(*arguments); }; });
}

/// What all the commands that talk to robots have.
NodeArguments& add_network(CLI::App& command, NodeArguments::Command which, Action& action) {
  const auto arguments = std::make_shared<NodeArguments>(NodeArguments{.command = which});
  node::NetworkOptions& network = arguments->network;
  add_path(command, "SCENARIO", arguments->scenario, "The site, team and mission")->required();
  const std::string group = "Network (loopback unless named; open to all unless there are keys)";
  command.add_option("--interface", network.interfaces, "Use this interface, and multicast on it")
      ->type_name("NAME")
      ->allow_extra_args(false)
      ->group(group);
  command.add_option("--peer", network.peers, "Look for nodes on this host, with no multicast")
      ->type_name("HOST")
      ->allow_extra_args(false)
      ->group(group);
  command.add_option("--domain", network.domain, "ROS domain (default ROS_DOMAIN_ID, or 0)")
      ->type_name("N")
      ->group(group);
  add_path(command, "--keystore", network.keystore, "Talk only to those with keys from this folder")
      ->type_name("DIR")
      ->group(group);
  command.callback([&action, arguments] { action = [=] { return node_command(*arguments); }; });
  return *arguments;
}

void add_flight(CLI::App& command, node::NodeOptions& options) {
  command.add_flag("--mission", options.mission, "Fly the scenario's goals");
  add_path(command, "--log", options.log_file, "Record the motion as CSV, for 'check'");
  command.add_option("--frame", options.frame, "Of every position (default map)")->type_name("ID");
  add_rule(command, options.rule);
}

void add_vehicle(CLI::App& command, node::NodeOptions& options) {
  const std::string group = "Vehicle (on ROS 2 topics unless --mavlink is given)";
  auto* fake =
      command.add_flag("--fake-vehicle", options.fake_vehicle, "Follow the setpoints exactly")
          ->group(group);
  auto* mavlink = command
                      .add_option("--mavlink", options.mavlink,
                                  "udp://HOST:PORT, tcp://HOST:PORT or serial:///dev/NAME:BAUD")
                      ->type_name("URL")
                      ->check(not_empty)
                      ->excludes(fake)
                      ->group(group);
  command
      .add_option("--system-id", options.system_id, "The autopilot's (default: the first heard)")
      ->type_name("N")
      ->check(CLI::Range(1, 255).description(""))
      ->needs(mavlink)
      ->group(group);
  command
      .add_flag("--single-setpoint", options.single_setpoint,
                "One point in each 'setpoint' message, for MAVROS")
      ->excludes(mavlink)
      ->group(group);
  command.add_flag("--stamped-cmd-vel", options.stamped_cmd_vel, "'cmd_vel' is a TwistStamped")
      ->excludes(mavlink)
      ->group(group);
}

void add_node(CLI::App& app, Action& action) {
  CLI::App& command =
      add_command(app, "node", "Run one robot's planner, on ROS 2 topics or MAVLink",
                  "  tetherplan node site.yaml --robot r1 --fake-vehicle --mission\n"
                  "  tetherplan node site.yaml --robot r1 --cables-straight --interface wlan0\n"
                  "  tetherplan node site.yaml --robot r1 --mavlink udp://127.0.0.1:14540\n");
  NodeArguments& arguments = add_network(command, NodeArguments::Command::node, action);
  command.add_option("--robot", arguments.robot, "Which one")->type_name("NAME")->required();
  command.add_flag("--cables-straight", arguments.options.cables_straight,
                   "The cable runs straight to the base, whatever was saved");
  add_path(command, "--state", arguments.options.state_file,
           "Keeps the cable state (default in ~/.local/state/tetherplan)");
  add_flight(command, arguments.options);
  add_vehicle(command, arguments.options);
}

void add_team(CLI::App& app, Action& action) {
  CLI::App& command = add_command(app, "team", "Run every robot's node, with fake vehicles",
                                  "  tetherplan team site.yaml\n"
                                  "  tetherplan team site.yaml --mission --log flight.csv\n");
  add_flight(command, add_network(command, NodeArguments::Command::team, action).options);
}

void add_send(CLI::App& app, Action& action) {
  CLI::App& command = add_command(app, "send", "Give running nodes a command",
                                  "  tetherplan send site.yaml stop\n"
                                  "  tetherplan send site.yaml land --robot r2\n");
  NodeArguments& arguments = add_network(command, NodeArguments::Command::send, action);
  command.add_option("COMMAND", arguments.order, "stop, resume, go_home, take_off or land")
      ->required();
  command.add_option("--robot", arguments.robot, "Only this one")->type_name("NAME");
}

void add_retire(CLI::App& app, Action& action) {
  CLI::App& command = add_command(app, "retire", "Tell running nodes to go on round a dead robot",
                                  "  tetherplan retire site.yaml --robot r3\n");
  NodeArguments& arguments = add_network(command, NodeArguments::Command::retire, action);
  command.add_option("--robot", arguments.robot, "The dead one")->type_name("NAME")->required();
  command.add_flag("--force", arguments.force, "Even if its node is still running");
}

void add_keys(CLI::App& app, Action& action) {
  const auto arguments =
      std::make_shared<NodeArguments>(NodeArguments{.command = NodeArguments::Command::keys});
  CLI::App& command = add_command(app, "keys", "Make a team's keys, for --keystore",
                                  "  tetherplan keys site.yaml keys\n"
                                  "  tetherplan node site.yaml --robot r1 --keystore keys\n");
  add_path(command, "SCENARIO", arguments->scenario, "The site, team and mission")->required();
  add_path(command, "DIR", arguments->network.keystore, "A new or empty folder")
      ->type_name("DIR")
      ->required();
  command.callback([&action, arguments] { action = [=] { return node_command(*arguments); }; });
}

int dispatch(int argc, char** argv) {
  CLI::App app("Plans motion for teams of tethered robots, so that their cables do not tangle.",
               "tetherplan");
  app.set_version_flag("--version", std::string("tetherplan ") + version(), "Print the version");
  app.set_help_flag("-h,--help", "Print this help");
  app.require_subcommand(0, 1);
  app.footer(std::string("'tetherplan SUBCOMMAND --help' lists its options.\n") + exit_help);
  Action action;
  add_run(app, action);
  add_check(app, action);
  add_bench(app, action);
  add_node(app, action);
  add_team(app, action);
  add_send(app, action);
  add_retire(app, action);
  add_keys(app, action);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& help_or_version) {
    return app.exit(help_or_version);
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    const std::string name = "tetherplan" + (chosen.empty() ? "" : " " + chosen[0]->get_name());
    throw Error(name + ": " + error.what() + "\nTry '" + name + " --help'.");
  }
  if (action) return action();
  std::fputs(app.help().c_str(), stderr);
  return exit_bad_input;
}

}  // namespace
}  // namespace cli

int cli_main(int argc, char** argv) {
  try {
    const int status = cli::dispatch(argc, argv);
    if (std::fflush(stdout) != 0) throw Error("tetherplan: cannot write to standard output");
    return status;
  } catch (const Error& error) {
    cli::print_error(error.what());
  } catch (const std::bad_alloc&) {
    std::fputs("tetherplan: out of memory\n", stderr);
  } catch (const std::exception& error) {
    cli::print_error(std::string("tetherplan: ") + error.what());
  }
  return cli::exit_bad_input;
}

}  // namespace tetherplan
