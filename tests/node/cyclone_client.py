"""A program on Cyclone DDS that says on the wire what rmw_cyclonedds does.

usage: cyclone_client.py call|publish|watch NAME [INTERFACE]

With no interface, it is kept to loopback as Humble's ROS_LOCALHOST_ONLY=1 keeps it.
"""

import os
import sys
import time
from dataclasses import dataclass

from cyclonedds.core import Policy, Qos
from cyclonedds.domain import DomainParticipant
from cyclonedds.idl import IdlStruct, types
from cyclonedds.pub import DataWriter
from cyclonedds.sub import DataReader
from cyclonedds.topic import Topic

RELIABLE = Qos(Policy.Reliability.Reliable(0), Policy.DataRepresentation(True, False))


@dataclass
class Empty(IdlStruct, typename="std_msgs::msg::dds_::Empty_"):
    nothing: types.uint8 = 0


@dataclass
class Request(IdlStruct, typename="std_srvs::srv::dds_::Trigger_Request_"):
    client: types.uint64
    call: types.int64
    nothing: types.uint8 = 0


@dataclass
class Response(IdlStruct, typename="std_srvs::srv::dds_::Trigger_Response_"):
    client: types.uint64
    call: types.int64
    success: bool
    message: str


@dataclass
class Status(IdlStruct, typename="diagnostic_msgs::msg::dds_::DiagnosticArray_"):
    """Only its beginning."""

    seconds: types.int32


def wait_for(condition):
    deadline = time.monotonic() + float(os.environ.get("TETHERPLAN_PATIENCE", "120"))
    while not (result := condition()):
        if time.monotonic() > deadline:
            sys.exit("nobody answers")
        time.sleep(0.01)
    return result


def call(participant, name):
    requests = DataWriter(participant, Topic(participant, f"rq{name}Request", Request), RELIABLE)
    replies = DataReader(participant, Topic(participant, f"rr{name}Reply", Response), RELIABLE)
    wait_for(lambda: requests.get_matched_subscriptions() and replies.get_matched_publications())
    requests.write(Request(client=0x0123456789ABCDEF, call=7))
    reply = wait_for(replies.take)[0]
    assert (reply.client, reply.call) == (0x0123456789ABCDEF, 7)
    print(int(reply.success), reply.message)


def publish(participant, name):
    writer = DataWriter(participant, Topic(participant, f"rt{name}", Empty), RELIABLE)
    wait_for(writer.get_matched_subscriptions)
    writer.write(Empty())
    time.sleep(0.1)


def watch(participant, name):
    wait_for(DataReader(participant, Topic(participant, f"rt{name}", Status), RELIABLE).take)


if __name__ == "__main__":
    where = f'name="{sys.argv[3]}"' if sys.argv[3:] else 'address="127.0.0.1"'
    os.environ["CYCLONEDDS_URI"] = (
        f"<General><Interfaces><NetworkInterface {where}/></Interfaces></General>"
    )
    action = {"call": call, "publish": publish, "watch": watch}[sys.argv[1]]
    action(DomainParticipant(int(os.environ["ROS_DOMAIN_ID"])), sys.argv[2])
