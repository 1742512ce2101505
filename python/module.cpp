#include <pybind11/stl/filesystem.h>

#include <mutex>

#include "cli/cli.hpp"
#include "convert.hpp"
#include "io/geo_rules.hpp"

namespace tetherplan::python {
namespace {

using py::arg;
using Path = std::filesystem::path;

template <class Work>
auto without_gil(Work work) {
  const py::gil_scoped_release released;
  return work();
}

std::vector<std::uint8_t> bytes_of(const py::buffer& buffer) {
  const auto bytes = py::bytes(py::memoryview(buffer).attr("tobytes")()).cast<std::string>();
  return {bytes.begin(), bytes.end()};
}

py::bytes to_bytes(const std::vector<std::uint8_t>& bytes) {
  return std::string(bytes.begin(), bytes.end());
}

/// A `State` whose arrays have the shape of `times` and then 3.
py::object states_at(const Trajectory& trajectory, const py::object& time) {
  const Array times = Source{time, "time"}.numbers("a number or an array");
  std::array<std::vector<Vec3>, 3> columns;
  for (const double t : std::span(times.data(), static_cast<std::size_t>(times.size()))) {
    const State state = trajectory.at(t);
    columns[0].push_back(state.position);
    columns[1].push_back(state.velocity);
    columns[2].push_back(state.acceleration);
  }
  std::vector<py::ssize_t> shape(times.shape(), times.shape() + times.ndim());
  shape.push_back(3);
  return package_member("State")(rows_of(columns[0]).reshape(shape),
                                 rows_of(columns[1]).reshape(shape),
                                 rows_of(columns[2]).reshape(shape));
}

py::object simulate_mission(const py::object& scenario, std::uint64_t seed, const py::object& rule,
                            bool physics, const py::object& progress) {
  const auto own = from_python<Scenario>(scenario, "scenario");
  SimulateOptions options{
      .seed = seed, .rule = from_python<Rule>(rule, "rule"), .physics = physics};
  options.progress = [&progress](double time, double done) {
    const py::gil_scoped_acquire held;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    if (!progress.is_none()) progress(time, done);
  };
  const auto result = std::make_shared<Result>(without_gil([&] { return simulate(own, options); }));
  const py::cpp_function save([result](const Path& folder) { result->save(folder); },
                              py::call_guard<py::gil_scoped_release>());
  return to_python(*result, py::dict(arg("_save") = save));
}

py::object point_on_site(const py::object& origin, double lat, double lon, double z) {
  const auto own = from_python<GeoPoint>(origin, "origin");
  if (const auto fault = geo_fault(own)) throw Error("origin: " + *fault);
  const Vec2 point = site_point(own, {lat, lon});
  return to_python(Vec3{point.x, point.y, z});
}

int run_command(const py::list& arguments) {
  std::vector<std::string> words;
  for (const py::handle word : arguments) words.push_back(word.cast<std::string>());
  std::vector<char*> pointers(words.size() + 1);
  std::transform(words.begin(), words.end(), pointers.begin(),
                 [](auto& word) { return word.data(); });
  return without_gil([&] { return cli_main(static_cast<int>(words.size()), pointers.data()); });
}

void bind_functions(py::module_& module) {
  module.def("version", &version);
  module.def("run_command", &run_command, arg("arguments"));
  module.def("to_site", &point_on_site, arg("origin"), py::kw_only(), arg("lat"), arg("lon"),
             arg("z") = 0.0);
  module.def(
      "load_scenario",
      [](const Path& file) { return to_python(without_gil([&] { return load_scenario(file); })); },
      arg("file"), "Reads and validates a scenario file, and the map that it names.");
  module.def(
      "save_scenario",
      [](const py::object& scenario, const Path& file) {
        const auto own = from_python<Scenario>(scenario, "scenario");
        without_gil([&] { save_scenario(own, file); });
      },
      arg("scenario"), arg("file"), "Writes a scenario file that needs no other file.");
  module.def(
      "load_log",
      [](const Path& file) { return to_python(without_gil([&] { return load_log(file); })); },
      arg("file"), "Reads a CSV log.");
  module.def(
      "check",
      [](const py::object& scenario, const py::object& log, bool physics) {
        const auto own_scenario = from_python<Scenario>(scenario, "scenario");
        const auto own_log = from_python<Log>(log, "log");
        return to_python(without_gil([&] { return check(own_scenario, own_log, {physics}); }));
      },
      arg("scenario"), arg("log"), py::kw_only(), arg("physics") = false, "Judges a flight.");
  module.def("simulate", &simulate_mission, arg("scenario"), arg("seed") = 1, py::kw_only(),
             arg("rule") = "layered", arg("physics") = false, arg("progress") = py::none(),
             "Flies the mission in simulated time, and judges it.");
}

/// An agent that any Python thread may call. Calls take turns, and wait without the GIL.
class SharedAgent {
 public:
  SharedAgent(const py::object& scenario, const std::string& robot, const py::object& rule,
              bool vehicle, const py::object& startup, const py::buffer& saved_state,
              std::uint64_t seed)
      : agent_(make(from_python<Scenario>(scenario, "scenario"), robot,
                    {from_python<Rule>(rule, "rule"), vehicle,
                     from_python<Startup>(startup, "startup"), bytes_of(saved_state), seed})) {}

  /// Calls `work` with the agent and the arguments.
  template <class Work, class... Arguments>
  auto call(Work work, const Arguments&... arguments) {
    const py::gil_scoped_release released;
    const std::scoped_lock lock(mutex_);
    return std::invoke(work, agent_, arguments...);
  }

 private:
  static Agent make(const Scenario& scenario, const std::string& robot,
                    const AgentOptions& options) {
    return without_gil([&] { return Agent(scenario, robot, options); });
  }

  std::mutex mutex_;
  Agent agent_;
};

void bind_agent(py::module_& module) {
  py::class_<Trajectory>(module, "Trajectory", "A copy of a committed motion.")
      .def("at", &states_at, arg("time"), "The motion at a time, or at each of an array of times.")
      .def("end_time", &Trajectory::end_time, "The robot is at rest from then on.");

  py::class_<SharedAgent> agent(module, "Agent", "One robot's whole planner.");
  agent.def(
      py::init<py::object, std::string, py::object, bool, py::object, py::buffer, std::uint64_t>(),
      arg("scenario"), arg("robot"), py::kw_only(), arg("rule") = "layered", arg("vehicle") = false,
      arg("startup") = "at_start", arg("saved_state") = py::bytes(), arg("seed") = 0);
  agent.def(
      "set_goal",
      [](SharedAgent& self, const py::object& goal) {
        self.call(&Agent::set_goal, from_python<Goal>(goal, "goal"));
      },
      arg("goal"));
  agent.def("stop", [](SharedAgent& self) { self.call(&Agent::stop); });
  agent.def("resume", [](SharedAgent& self) { self.call(&Agent::resume); });
  agent.def(
      "retire",
      [](SharedAgent& self, const std::string& robot) { self.call(&Agent::retire, robot); },
      arg("robot"));
  agent.def(
      "observe",
      [](SharedAgent& self, double time, const py::object& position) {
        self.call(&Agent::observe, time, from_python<Vec3>(position, "position"));
      },
      arg("time"), arg("position"));
  agent.def(
      "receive",
      [](SharedAgent& self, double now, const py::buffer& message) {
        return text(to_string(self.call(&Agent::receive, now, bytes_of(message))));
      },
      arg("now"), arg("message"));
  agent.def(
      "step",
      [](SharedAgent& self, double now) {
        return to_bytes(self.call([now](Agent& own) {
          const auto message = own.step(now);
          return std::vector(message.begin(), message.end());
        }));
      },
      arg("now"));
  agent.def(
      "setpoint",
      [](SharedAgent& self, double time) {
        const State state = self.call(&Agent::setpoint, time);
        const Array rows = rows_of({state.position, state.velocity, state.acceleration});
        return package_member("State")(*py::tuple(rows));
      },
      arg("time"));
  agent.def("located", [](SharedAgent& self) { return self.call(&Agent::located); });
  agent.def("status", [](SharedAgent& self) { return to_python(self.call(&Agent::status)); });
  agent.def("trajectory", [](SharedAgent& self) { return self.call(&Agent::trajectory); });
  agent.def("cable", [](SharedAgent& self) {
    return Array(to_python(self.call(&Agent::cable))).attr("reshape")(-1, 2);
  });
  agent.def("save", [](SharedAgent& self) { return to_bytes(self.call(&Agent::save)); });
}

void translate(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(std::move(thrown));
  } catch (const Error& error) {
    py::set_error(package_member("Error"), text(error.what()));
  }
}

}  // namespace
}  // namespace tetherplan::python

PYBIND11_MODULE(_core, module) {
  pybind11::register_local_exception_translator(&tetherplan::python::translate);
  tetherplan::python::bind_functions(module);
  tetherplan::python::bind_agent(module);
}
