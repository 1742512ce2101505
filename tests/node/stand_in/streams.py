"""When each streamed message is due."""

import math

INSTANT = 1e-6  # Times closer than this are the same [s].


def next_multiple(interval, now):
    return (math.floor((now + INSTANT) / interval) + 1) * interval


class Streams:
    def __init__(self, intervals, now):
        """`intervals` [s] by message id are what is sent unasked, starting now."""
        self._defaults = intervals
        self._intervals = dict(intervals)
        self._due = dict.fromkeys(intervals, now)

    def set(self, message_id, interval, now):
        """As SET_MESSAGE_INTERVAL: 0 is the default, and a negative one stops it."""
        interval = interval or self._defaults.get(message_id, -1)
        if interval > 0:
            self._intervals[message_id] = interval
            self._due[message_id] = next_multiple(interval, now)
        else:
            self._due.pop(message_id, None)

    def next_due(self):
        return min(self._due.values(), default=math.inf)

    def take_due(self, now):
        due = [message_id for message_id, when in self._due.items() if when <= now + INSTANT]
        for message_id in due:
            self._due[message_id] = next_multiple(self._intervals[message_id], now)
        return due
