"""Has MAVSDK read a capture of what the node sent, as if MAVSDK were the autopilot.

The bytes are handed to it directly, so it opens no socket.
"""

import json
import queue
import time
from typing import NamedTuple

from mavsdk import Configuration, Mavsdk, log_subscribe, log_unsubscribe
from mavsdk.plugins.mavlink_direct.mavlink_direct import MavlinkDirect
from pymavlink.dialects.v20 import ardupilotmega as mav

from .handle import PATIENCE

START, OVERHEAD, SENDER = 0xFD, 12, 5  # A MAVLink 2 frame's first byte, and sizes in it [bytes].
BATCH = 20  # MAVSDK drops messages when a hundred callbacks are waiting [frames].
MARKER = 99  # The component whose heartbeat ends each batch.


class Message(NamedTuple):
    name: str
    system: int
    component: int
    fields: dict  # NaN is None.


def batches(capture):
    begin = end = frames = 0
    while end < len(capture) - 1:
        framed = capture[end] == START
        end += OVERHEAD + capture[end + 1] if framed else 1
        frames += framed
        if frames == BATCH:
            yield capture[begin:end]
            begin, frames = end, 0
    yield capture[begin:]


def decode(capture, system_id=1):
    """The messages of the first sender, in order. `system_id` is the autopilot's.

    What MAVSDK rejects, and what is addressed to another system, is left out.
    """
    first = capture.find(START)
    if not 0 <= first < len(capture) - SENDER:
        return []
    codec = mav.MAVLink(None, capture[first + SENDER], MARKER)
    marker = mav.MAVLink_heartbeat_message(0, mav.MAV_AUTOPILOT_INVALID, 0, 0, 0, 3).pack(codec)
    heard, messages = queue.Queue(), []
    log_subscribe(lambda *_: True)
    try:
        with Mavsdk(Configuration.create_manual(system_id, 1, False)) as sdk:
            sdk.add_any_connection("raw://")
            direct = MavlinkDirect(discover(sdk, marker))
            direct.subscribe_message("", lambda message, _: heard.put(message))
            for number, batch in enumerate(batches(capture), 1):
                end = mav.MAVLink_heartbeat_message(0, mav.MAV_AUTOPILOT_INVALID, 0, number, 0, 3)
                # The zeros finish any frame that was cut short.
                sdk.pass_received_raw_bytes(batch + bytes(300) + end.pack(codec))
                messages += read_batch(heard, number)
    finally:
        log_unsubscribe()
    return messages


def discover(sdk, heartbeat):
    sdk.pass_received_raw_bytes(heartbeat)
    deadline = time.monotonic() + PATIENCE
    while not (systems := sdk.get_systems()):
        assert time.monotonic() < deadline, "MAVSDK found no system"
        time.sleep(0.01)
    return systems[0]


def read_batch(heard, number):
    while True:
        message = heard.get(timeout=PATIENCE)
        fields = json.loads(message.fields_json)
        if message.component_id != MARKER:
            del fields["message_id"], fields["message_name"]
            yield Message(message.message_name, message.system_id, message.component_id, fields)
        elif fields["custom_mode"] == number:
            return
