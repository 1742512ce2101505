#!/usr/bin/env python3
"""Writes third_party/mavlink: pymavlink's C headers, for the few messages that the node uses."""

import importlib.resources
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

MESSAGES = """
    ATTITUDE COMMAND_ACK COMMAND_LONG EKF_STATUS_REPORT ESTIMATOR_STATUS EXTENDED_SYS_STATE
    GPS_GLOBAL_ORIGIN HEARTBEAT HOME_POSITION LOCAL_POSITION_NED PARAM_REQUEST_READ PARAM_VALUE
    SET_POSITION_TARGET_LOCAL_NED TIMESYNC
""".split()
ENUMS = """
    ESTIMATOR_STATUS_FLAGS MAV_AUTOPILOT MAV_CMD MAV_COMPONENT MAV_FRAME MAV_LANDED_STATE
    MAV_MODE_FLAG MAV_PARAM_TYPE MAV_RESULT MAV_STATE MAV_TYPE
""".split()
# The longest enums keep only these.
ENTRIES = {
    "MAV_CMD": "DO_SET_MODE NAV_LAND NAV_TAKEOFF REQUEST_MESSAGE SET_MESSAGE_INTERVAL".split(),
    "MAV_COMPONENT": ["ONBOARD_COMPUTER"],
}


def dialect() -> ElementTree.ElementTree:
    root = ElementTree.Element("mavlink")
    ElementTree.SubElement(root, "version").text = "3"
    enums, messages = (ElementTree.SubElement(root, tag) for tag in ("enums", "messages"))
    definitions = importlib.resources.files("pymavlink") / "dialects" / "v20"
    for name in ("minimal", "standard", "common", "ardupilotmega"):
        source = ElementTree.fromstring((definitions / f"{name}.xml").read_bytes())
        messages.extend(m for m in source.iter("message") if m.get("name") in MESSAGES)
        for enum in (e for e in source.iter("enum") if e.get("name") in ENUMS):
            endings = tuple(f"_{end}" for end in ENTRIES.get(enum.attrib["name"], []))
            kept = [
                e for e in enum.iter("entry") if not endings or e.attrib["name"].endswith(endings)
            ]
            if kept and enums.find(f"enum[@name='{enum.get('name')}']") is None:
                copy = ElementTree.SubElement(enums, "enum", name=enum.attrib["name"])
                for entry in kept:
                    ElementTree.SubElement(
                        copy, "entry", {k: entry.attrib[k] for k in ("value", "name")}
                    )
    for field in root.iter("field"):
        field.attrib.pop("enum", None)
        field.text = ""
    return ElementTree.ElementTree(root)


def main() -> None:
    out = Path(__file__).resolve().parents[1] / "third_party" / "mavlink"
    with tempfile.TemporaryDirectory() as folder:
        xml = Path(folder) / "subset.xml"
        dialect().write(xml)
        command = ["pymavlink.tools.mavgen", "--lang=C", "--wire-protocol=2.0", "--no-validate"]
        subprocess.run([sys.executable, "-m", *command, f"--output={out}", xml], check=True)
    (out / "subset" / "testsuite.h").unlink()


if __name__ == "__main__":
    main()
