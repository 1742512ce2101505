"""MAVLink's parameter protocol."""

import struct

from pymavlink.dialects.v20 import ardupilotmega as mav

BY_NAME = 65535  # The index in an answer that is not part of a list.


class ParameterService:
    def __init__(self, autopilot):
        self._autopilot = autopilot
        self._parameters = autopilot.parameters
        self._bytewise = autopilot.AUTOPILOT == mav.MAV_AUTOPILOT_PX4  # ArduPilot casts.

    def receive(self, message):
        listed = self._parameters.listed()
        match message.get_type():
            case "PARAM_REQUEST_LIST":
                for index, name in enumerate(listed):
                    self.report(name, index)
            case "PARAM_REQUEST_READ" if 0 <= message.param_index < len(listed):
                self.report(list(listed)[message.param_index], message.param_index)
            case "PARAM_REQUEST_READ":
                name = message.param_id
                self._autopilot.record("parameter_read", name=name, exists=name in listed)
                self._answer(message, listed)
            case "PARAM_SET":
                name, value = message.param_id, message.param_value
                if self._bytewise and isinstance(listed.get(name), int):
                    (value,) = struct.unpack("<i", struct.pack("<f", value))
                self._autopilot.record("parameter_set", name=name, value=value)
                if name in listed:
                    self._parameters.set(name, value)
                self._answer(message, listed)

    def report(self, name, index=BY_NAME):
        listed = self._parameters.listed()
        value, kind = listed[name], mav.MAV_PARAM_TYPE_REAL32
        if isinstance(value, int):
            kind = mav.MAV_PARAM_TYPE_INT32
            if self._bytewise:
                (value,) = struct.unpack("<f", struct.pack("<i", value))
            elif abs(value) < 128:
                kind = mav.MAV_PARAM_TYPE_INT8
        message = mav.MAVLink_param_value_message(name.encode(), value, kind, len(listed), index)
        self._autopilot.send(message)

    def _answer(self, request, listed):
        """Before ArduPilot 4.7, and on PX4, a name that does not exist gets no answer."""
        name = request.param_id
        if name in listed:
            self.report(name, list(listed).index(name) if self._bytewise else BY_NAME)
        elif self._autopilot.settings.renamed:
            sender = (request.get_srcSystem(), request.get_srcComponent())
            error = mav.MAV_PARAM_ERROR_DOES_NOT_EXIST
            self._autopilot.send(mav.MAVLink_param_error_message(*sender, name.encode(), -1, error))
