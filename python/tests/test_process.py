"""The life of the Node process. Each case that ends one has a Python of its own."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import string_covers as sc

pytestmark = pytest.mark.skipif(os.name == "nt", reason="These use POSIX signals.")

START = """
import os, signal, string_covers as sc
from string_covers import _node
sc.covers("aa")
node = _node._server._process
def signal_during_long_call(number):
    receive = _node._receive
    def signal_then_receive(process):
        _node._receive = receive
        os.kill(os.getpid(), number)
        return receive(process)
    _node._receive = signal_then_receive
    sc.measure_pcind(999_999, distribution="worst")
"""


def run(code: str) -> tuple[int, str]:
    """Node shares Python's standard error, so this returns only when both have ended."""
    done = subprocess.run(
        [sys.executable, "-c", START + code], capture_output=True, text=True, timeout=120
    )
    return done.returncode, done.stdout + done.stderr


def test_an_interrupt_stops_the_work_and_the_next_call_is_right() -> None:
    code = """
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    signal_during_long_call(signal.SIGINT)
except KeyboardInterrupt:
    print(node.poll(), sc.covers("abab"))
"""
    assert run(code) == (0, f"{-signal.SIGKILL} [2]\n")


def test_node_ends_with_python() -> None:
    status, output = run("print(node.pid)")
    assert status == 0
    with pytest.raises(ProcessLookupError):
        os.kill(int(output), 0)


def test_a_busy_node_ends_when_python_is_killed() -> None:
    assert run("signal_during_long_call(signal.SIGKILL)") == (-signal.SIGKILL, "")


def test_a_dead_node_is_replaced() -> None:
    assert run("node.kill(); node.wait(); print(sc.covers('abab'))") == (0, "[2]\n")


def test_a_fork_has_its_own_node() -> None:
    code = """
import warnings
warnings.simplefilter("ignore", DeprecationWarning)
if os.fork() == 0:
    print(sc.covers("abab"), _node._server._process.pid != node.pid)
else:
    os.wait()
    print(sc.covers("aaa"), node.poll())
"""
    assert run(code) == (0, "[2] True\n[1, 2] None\n")


def test_threads_get_their_own_answers() -> None:
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(sc.unary, range(200))) == ["a" * n for n in range(200)]
