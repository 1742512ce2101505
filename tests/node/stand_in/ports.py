"""The ways to reach the node. None of them ever blocks: what cannot be sent is lost.

`url` is what the node's --mavlink takes. `read` gives pairs of bytes and their age [s].
"""

import contextlib
import os
import socket
import struct
import time
import tty

from .settings import Refused

SO_TIMESTAMPNS = 35  # Linux's, which Python does not name.
TIMESPEC = struct.Struct("@ll")


class UdpPort:
    """Sends to where the node listens."""

    def __init__(self, host, port):
        self.url = f"udp://{host}:{port}"
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        # The kernel's times, so that a stand-in that was kept waiting sees no gap in the setpoints.
        self._socket.setsockopt(socket.SOL_SOCKET, SO_TIMESTAMPNS, 1)
        self._socket.setblocking(False)
        self._socket.connect((host, port))

    def sources(self):
        return [self._socket]

    def read(self):
        while True:
            try:
                data, notes, _, _ = self._socket.recvmsg(65536, socket.CMSG_SPACE(TIMESPEC.size))
            except BlockingIOError:
                return
            except OSError:  # The report of an earlier datagram that found no listener.
                continue
            seconds, nanoseconds = TIMESPEC.unpack(notes[0][2])
            yield data, max(time.time() - seconds - nanoseconds / 1e9, 0.0)

    def write(self, packet):
        with contextlib.suppress(OSError):
            self._socket.send(packet)


class TcpPort:
    """Listens. A new client takes the place of the last."""

    def __init__(self, host, port):
        self._listener = socket.create_server((host, port))
        self._listener.setblocking(False)
        self._client = None
        self.url = f"tcp://{host}:{self._listener.getsockname()[1]}"

    def sources(self):
        return [self._listener, self._client] if self._client else [self._listener]

    def read(self):
        with contextlib.suppress(BlockingIOError):
            client, _ = self._listener.accept()
            self.hang_up()
            client.setblocking(False)
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._client = client
        if not self._client:
            return
        try:
            data = self._client.recv(65536)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        if data:
            yield data, 0.0
        else:
            self.hang_up()

    def write(self, packet):
        if self._client:
            with contextlib.suppress(OSError):
                self._client.send(packet)

    def hang_up(self):
        if self._client:
            self._client.close()
        self._client = None


class PtyPort:
    """A serial line. It keeps the node's end open too, so that the node can come and go."""

    def __init__(self):
        self._near, self._far = os.openpty()
        tty.setraw(self._far)
        os.set_blocking(self._near, False)
        self.url = f"serial://{os.ttyname(self._far)}:115200"

    def sources(self):
        return [self._near]

    def read(self):
        with contextlib.suppress(BlockingIOError):
            yield os.read(self._near, 65536), 0.0

    def write(self, packet):
        with contextlib.suppress(BlockingIOError):
            os.write(self._near, packet)


def open_port(link):
    if link == "pty":
        return PtyPort()
    scheme, _, address = link.partition("://")
    host, _, port = address.rpartition(":")
    if scheme not in ("udp", "tcp") or not host or not port.isdigit() or int(port) > 65535:
        raise Refused(f"the link '{link}' is not udp://HOST:PORT, tcp://HOST:PORT or pty")
    return (UdpPort if scheme == "udp" else TcpPort)(host, int(port))
