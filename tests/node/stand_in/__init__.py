"""A stand-in for an autopilot and its vehicle: ArduCopter, ArduRover, or PX4 on either.

ArduPilot's figures are fitted to its software-in-the-loop simulator (4.7.0-dev). PX4 follows its
source and has not been measured. There is no wind and no tether.

`Vehicle` runs in simulated time, `python -m stand_in` runs one in real time, and `StandIn` is a
test's handle on that process. `stand_in.decode` has MAVSDK read what the node sent.

Inside, a horizontal vector is a complex number, north + east * 1j, so that its phase is a
heading. Heights are positive upwards.
"""

from .handle import StandIn, merge_motion
from .settings import FIRMWARES, Refused, Settings
from .vehicle import Vehicle

__all__ = ["FIRMWARES", "Refused", "Settings", "StandIn", "Vehicle", "merge_motion"]
